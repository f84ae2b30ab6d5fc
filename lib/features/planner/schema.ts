import { z } from 'zod';
import { parseOrigin, servesHost } from '@/lib/core/engine';
import { pagingSchema } from '@/lib/core/model/query-parameters';
import { line, urlLine } from '@/lib/core/model/rule-fields';

export const MAX_OLD_URLS = 100_000;
export const MAX_NEW_URLS = 200_000;
export const MAX_UPLOAD_MEGABYTES = 100;
/** How many new URLs one verification asks for over HTTP. */
export const MAX_ASKED = 1000;
export const DEFAULT_THRESHOLD = 0.9;

export const ROW_STATES = ['undecided', 'matched', 'decided', 'redirected', 'unchanged'] as const;
export type RowState = (typeof ROW_STATES)[number];

export const LEFT_OUT_REASONS = ['asset', 'dead', 'otherHost', 'unreadable', 'newUrl'] as const;
export type LeftOutReason = (typeof LEFT_OUT_REASONS)[number];

const share = z.coerce.number<number>().min(0).max(1);
const time = z.iso.datetime({ offset: true, error: 'Write a time as in 2030-01-31T09:00:00Z.' });
const versionRead = z.int().describe('The `version` that came with the rows or the plan');

export const matchOptionsSchema = z.object({
  siteId: line(20).optional().describe('Its published pages are the new URLs'),
  newHost: line(300).optional().describe('Where the listed new URLs will be served'),
  threshold: share
    .min(0.5)
    .optional()
    .describe('A match this sure needs no decision; 0.9 at first'),
  progress: z.stringbool().optional().describe('Answer in lines of JSON, with progress'),
});
export type MatchOptions = z.infer<typeof matchOptionsSchema>;

export const newPlanSchema = matchOptionsSchema.extend({
  name: line(100).optional(),
  oldHost: line(300).optional().describe('The commonest host of the old URLs, unless given'),
});
export type NewPlan = z.infer<typeof newPlanSchema>;

export interface MatchProgress {
  done: number;
  total: number;
}

const leftOutSchema = z.object({
  reason: z.enum(LEFT_OUT_REASONS),
  count: z.int(),
  examples: z.array(z.string()),
});
export type LeftOut = z.infer<typeof leftOutSchema>;

const verificationSchema = z.object({
  verifiedAt: time,
  judgedFor: time.nullable().describe('The launch time, if that was still ahead'),
  passed: z.int(),
  failed: z.int(),
  asked: z.int().describe('New URLs that were requested over HTTP'),
  notAsked: z.int().describe('Those beyond the limit'),
  isCurrent: z.boolean().describe('Neither the plan nor any redirect has changed since'),
});
export type Verification = z.infer<typeof verificationSchema>;

export const planSchema = z.object({
  id: z.string(),
  name: z.string(),
  oldHost: z.string(),
  newOrigin: z.string(),
  siteId: z.string().nullable(),
  newCount: z.int(),
  threshold: z.number(),
  version: z.int(),
  counts: z.record(z.enum([...ROW_STATES, 'all', 'problems']), z.int()),
  leftOut: z.array(leftOutSchema),
  status: z.enum(['draft', 'scheduled', 'live']).describe('As its redirects are now'),
  launchAt: time.nullable(),
  ruleCount: z.int(),
  hidesLivePages: z.boolean().describe('As it was last applied'),
  tag: z.string().describe('The tag of its redirects'),
  isAhead: z.boolean().describe('It has redirects, and edits that they do not have yet'),
  verification: verificationSchema.nullable(),
  createdAt: time,
  createdBy: z.string(),
  updatedAt: time,
});
export type Plan = z.infer<typeof planSchema>;

export const planListSchema = z.object({ items: z.array(planSchema), total: z.int() });

const newPageSchema = z.object({ path: z.string(), title: z.string().optional() });
export const newPagesQuerySchema = z.object({ q: urlLine(4096).default('') });
export const newPagesSchema = z.object({ items: z.array(newPageSchema) });

const candidateSchema = newPageSchema.extend({
  reference: z.string().optional().describe('As in `page:12`'),
  confidence: z.number(),
  reason: z.string(),
});
export type Candidate = z.infer<typeof candidateSchema>;

const rowSchema = z.object({
  id: z.int(),
  path: z.string(),
  hits: z.int(),
  state: z.enum(ROW_STATES),
  decision: z.enum(['redirect', 'gone', 'leave']).nullable(),
  target: z
    .string()
    .nullable()
    .describe('The path of the new URL that it is to reach, or an outside URL'),
  candidates: z.array(candidateSchema),
  note: z.string().nullable(),
  decidedBy: z.string().nullable(),
  problem: z.string().nullable().describe('From the latest apply or verify'),
});
export type Row = z.infer<typeof rowSchema>;

const rowFilterSchema = z.strictObject({
  state: z.enum([...ROW_STATES, 'all', 'problems']).optional(),
  q: line(4096).optional().describe('Literal text in the old URL, its target or its problem'),
  section: line(4096).optional().describe('A path: the old URLs at it and below it'),
  minConfidence: share.optional().describe('Of the first candidate'),
  changedIn: z.coerce
    .number<number>()
    .int()
    .min(0)
    .max(1e9)
    .optional()
    .describe('A version of the plan'),
});
export type RowFilter = z.infer<typeof rowFilterSchema>;

export const rowQuerySchema = z.object({ ...rowFilterSchema.shape, ...pagingSchema.shape });
export type RowQuery = z.infer<typeof rowQuerySchema>;

export const rowListSchema = z.object({
  items: z.array(rowSchema),
  total: z.int(),
  version: z.int(),
});
export type RowList = z.infer<typeof rowListSchema>;

export const decisionSchema = z
  .strictObject({
    action: z
      .enum(['accept', 'redirect', 'gone', 'leave', 'reset'])
      .describe('`accept` takes the first candidate, and `reset` takes a decision back'),
    target: urlLine(8192)
      .optional()
      .describe('For `redirect`: the path of a new URL, or a full URL on another host'),
    ids: z.array(z.int().min(0).max(MAX_OLD_URLS)).min(1).max(1000).optional(),
    filter: rowFilterSchema.optional(),
    version: versionRead,
  })
  .refine(({ ids, filter }) => !ids !== !filter, 'Give either ids or a filter.')
  .refine(({ action, target }) => (action === 'redirect') === (target !== undefined), {
    path: ['target'],
    error: 'Give a target with the action redirect, and with no other.',
  });
export type Decision = z.infer<typeof decisionSchema>;

export const decisionResultSchema = z.object({
  changed: z.int(),
  replaced: z.int().describe('Those of them that had a decision before'),
  stale: z.int().describe('Rows that someone changed since `version`. They stay as they are'),
  unfit: z.int().describe('Unchanged URLs, and for `accept` those without a candidate'),
  version: z.int(),
});
export type DecisionResult = z.infer<typeof decisionResultSchema>;

const sectionSchema = z.object({
  from: z.string(),
  to: z.string(),
  moved: z.int().describe('The exact rules that it stands for'),
  exceptions: z.int().describe('Other old URLs below it'),
  isOn: z.boolean(),
  obstacle: z.string().nullable().describe('Why one rule would be wrong. It is then not made'),
});
export type Section = z.infer<typeof sectionSchema>;
export const sectionListSchema = z.object({ items: z.array(sectionSchema) });
export const sectionSwitchSchema = z.strictObject({ from: line(4096), isOn: z.boolean() });

export const applyOptionsSchema = z.strictObject({
  launchAt: time.nullable().default(null).describe('Null for now'),
  hideLivePages: z
    .boolean()
    .optional()
    .describe('Also redirect pages that are live here. As last time, or false'),
  dryRun: z.boolean().default(false),
  version: versionRead.optional(),
});
export type ApplyOptions = z.infer<typeof applyOptionsSchema>;

export const applyReportSchema = z.object({
  changeId: z.string().nullable(),
  created: z.object({ exact: z.int(), prefix: z.int(), gone: z.int() }),
  removed: z.int().describe('Redirects of an earlier apply that the plan no longer has'),
  rescheduled: z.int(),
  overridden: z.int().describe('Old URLs that another redirect answered differently'),
  undecided: z.int(),
  livePages: z.int().describe('Old URLs with a planned answer that are live pages in Waypost'),
  problemCount: z.int(),
  problems: z.array(z.object({ path: z.string(), problem: z.string() })).describe('The first 20'),
  version: z.int(),
});
export type ApplyReport = z.infer<typeof applyReportSchema>;

export const callOffReportSchema = z.object({
  changeId: z.string().nullable(),
  removed: z.int(),
  kept: z.int().describe('Protected redirects'),
});
export type CallOffReport = z.infer<typeof callOffReportSchema>;

export const verifyOptionsSchema = z.strictObject({
  overHttp: z.boolean().default(false).describe('Also request the new URLs. For administrators'),
});
export type VerifyOptions = z.infer<typeof verifyOptionsSchema>;

export const STATE_LABELS: Record<RowState, string> = {
  undecided: 'Needs a decision',
  matched: 'Matched',
  decided: 'Decided',
  redirected: 'Already redirected',
  unchanged: 'Unchanged',
};

export function outcomeOf({ state, decision }: Row): string {
  if (decision === 'gone') return 'Gone (410)';
  return decision === 'leave' ? 'Left out' : STATE_LABELS[state];
}

/**
 * Whether a URL on this host is at the place of the new URLs. A site has all ports of its host,
 * while a list names one. Their `www.` twin is another place, from which a plan can move.
 */
export function isNewHost(
  { newOrigin, siteId }: Pick<Plan, 'newOrigin' | 'siteId'>,
  host: string,
): boolean {
  const newHost = parseOrigin(newOrigin)?.host ?? '';
  return siteId === null ? host === newHost : servesHost(newHost, host, { serveWww: false });
}
