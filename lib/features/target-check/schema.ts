import { z } from 'zod';
import { pagingSchema } from '@/lib/core/model/query-parameters';

const outcomeSchema = z.enum(['ok', 'broken', 'unknown', 'skipped']);
export type Outcome = z.infer<typeof outcomeSchema>;

const targetResultSchema = z.object({
  ruleId: z.string(),
  host: z.string(),
  target: z.string(),
  outcome: outcomeSchema,
  detail: z.string().describe('What it answered, or why it gave no answer or was not asked'),
  checkedAt: z.iso.datetime(),
});
export type TargetResult = z.infer<typeof targetResultSchema>;
export type Verdict = Pick<TargetResult, 'outcome' | 'detail'>;

export const targetCheckQuerySchema = pagingSchema.extend({ outcome: outcomeSchema.optional() });
export type TargetCheckQuery = z.infer<typeof targetCheckQuerySchema>;

export const targetCheckSchema = z.object({
  state: z.enum(['off', 'running', 'idle']),
  finishedAt: z.iso.datetime().nullable().describe('When the last check ended'),
  counts: z.record(outcomeSchema, z.int()).describe('Of redirects, not of distinct targets'),
  items: z.array(targetResultSchema),
  total: z.int(),
});
export type TargetCheck = z.infer<typeof targetCheckSchema>;
