import { z } from 'zod';
import { criteriaSchema } from '@/lib/core/model/clean-up-criteria';
import { listedRedirectSchema } from '@/lib/core/model/target-url';

export const cleanUpRequestSchema = criteriaSchema.extend({
  dryRun: z.boolean().default(false),
  expectedCount: z.int().optional().describe('Refused with 409 if another number would go'),
});
export type CleanUpRequest = z.infer<typeof cleanUpRequestSchema>;

export const cleanUpResultSchema = z.object({
  count: z.int(),
  changeId: z.string().nullable(),
  sample: z.array(listedRedirectSchema).describe('The oldest 100 of those that go'),
  kept: z
    .object({ protected: z.int(), chainLinks: z.int() })
    .describe('They meet the criteria, but stay'),
});
export type CleanUpResult = z.infer<typeof cleanUpResultSchema>;

export const dailyCleanUpSchema = z.object({
  lastRunAt: z.iso.datetime().nullable(),
  nextRunAt: z.iso.datetime().nullable().describe('It starts within a minute of this. Null if off'),
  isDue: z.boolean(),
});
export type DailyCleanUp = z.infer<typeof dailyCleanUpSchema>;
