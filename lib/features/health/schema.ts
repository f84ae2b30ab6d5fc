import { z } from 'zod';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { pagingSchema } from '@/lib/core/model/query-parameters';
import { redirectSchema } from '@/lib/core/model/rule-fields';

const countsSchema = z.record(z.enum(INTEGRITY_STATUSES), z.int());

export const checkResultSchema = z.object({
  counts: countsSchema,
  changeId: z.string().nullable().describe('Null if every status was right already'),
});
export type CheckResult = z.infer<typeof checkResultSchema>;

export const healthSchema = z.object({
  counts: countsSchema,
  byExample: z
    .int()
    .describe('Enabled rules that stand for many requests, of which a few were tried'),
  undecided: z.int().describe('Enabled rules for which no example was found. They count as ok'),
  checkedAt: z.string().nullable().describe('When the last full check began'),
});
export type Health = z.infer<typeof healthSchema>;

export const PROBLEM_KINDS = [
  ...z.enum(INTEGRITY_STATUSES).exclude(['ok']).options,
  'undecided',
] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

export const problemQuerySchema = z.object({
  kind: z.enum(PROBLEM_KINDS).optional().describe('Without it, all but the undecided, worst first'),
  ruleId: z.string().optional(),
  ...pagingSchema.shape,
});
export type ProblemQuery = z.infer<typeof problemQuerySchema>;

const stepSchema = z.object({
  url: z.string(),
  ruleId: z.string().nullable().describe('The redirect that answers here'),
  status: z.int().nullable(),
});
export type Step = z.infer<typeof stepSchema>;

const problemSchema = z.object({
  redirect: redirectSchema,
  kind: z.enum(PROBLEM_KINDS),
  reason: z.string(),
  steps: z.array(stepSchema),
  end: z.enum(['arrives', 'error', 'loop', 'hidden']).describe('How the steps end'),
  endsAtPage: z
    .boolean()
    .describe('The last step is a live page. Otherwise it is not known to work'),
  winnerId: z.string().nullable().describe('The redirect that shadows this one'),
  unknownHosts: z.array(z.string()).describe('For may_loop: settle each with the remedy markHost'),
  canStraighten: z.boolean(),
  byExample: z.boolean(),
});
export type ListedProblem = z.infer<typeof problemSchema>;

export const problemListSchema = z.object({ items: z.array(problemSchema), total: z.int() });
export type ProblemList = z.infer<typeof problemListSchema>;

const common = { dryRun: z.boolean().optional() };
const ids = z.array(z.string()).max(10_000);

export const remedySchema = z.discriminatedUnion('action', [
  z.strictObject({
    action: z.literal('straighten'),
    ids: ids.optional().describe('Without them, every chain'),
    ...common,
  }),
  z.strictObject({ action: z.literal('disable'), id: z.string(), ...common }),
  z.strictObject({ action: z.literal('win'), id: z.string(), ...common }),
  z.strictObject({
    action: z.literal('markHost'),
    host: z.string(),
    isOurs: z
      .boolean()
      .describe('Whether these redirects answer for it. Only an administrator can say'),
    ...common,
  }),
  z.strictObject({ action: z.literal('retarget'), id: z.string(), target: z.string(), ...common }),
  z.strictObject({
    action: z.literal('deleteChain'),
    url: z.string().trim().min(1).max(8192).describe('The address or path at which it ends'),
    branches: ids.optional().describe('The first redirect of each branch. Needed if it branches'),
    ...common,
  }),
]);
export type Remedy = z.infer<typeof remedySchema>;
export type RuleRemedy = Exclude<Remedy, { action: 'markHost' }>;

const branchSchema = z.object({ id: z.string(), steps: z.array(stepSchema) });
export type Branch = z.infer<typeof branchSchema>;

const noteSchema = z.object({ ruleId: z.string(), rule: z.string(), note: z.string() });
export type Note = z.infer<typeof noteSchema>;

export const remedyResultSchema = z.object({
  count: z.int().describe('Redirects changed or deleted'),
  edits: z.array(noteSchema).describe('The first 100'),
  skippedCount: z.int(),
  skipped: z.array(noteSchema).describe('The first 100, with the reason'),
  warnings: z.array(noteSchema).describe('Problems that the changed rules have, or give others'),
  branches: z.array(branchSchema).describe('For deleteChain'),
  changeId: z.string().nullable(),
});
export type RemedyResult = z.infer<typeof remedyResultSchema>;
