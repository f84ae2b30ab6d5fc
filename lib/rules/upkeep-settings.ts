import { z } from 'zod';
import { DEFAULT_CRITERIA, criteriaSchema, daysSchema } from './clean-up-criteria';
import { tidyTarget } from './tidy';

const shortLinkPathSchema = z
  .string()
  .trim()
  .max(100)
  .regex(/^(?:\/[\w-]+)+$/, 'Write a path such as /go, of letters, digits, - and _.')
  .refine(
    (path) => !/^\/(?:admin|api|_next)(?:\/|$)/i.test(path),
    'Waypost uses this path itself.',
  );

function isPlainTarget(text: string): boolean {
  return /^(?:\/(?![/\\])|https?:\/\/)\P{Cc}*$/iu.test(text) && !tidyTarget(text).problem;
}

/** Null keeps it for ever. */
const retentionSchema = daysSchema.min(1, 'Keep it for a day at least.').nullable();

/** The settings of short links, clean-up and retention. */
export const upkeepSettingsSchema = z.object({
  shortLinkPath: shortLinkPathSchema,
  formerShortLinkPaths: z.array(shortLinkPathSchema).max(100),
  shortLinkFallback: z
    .string()
    .trim()
    .max(2048)
    .refine(isPlainTarget, 'Write a path such as /welcome, or a URL that starts with https://.')
    .nullable(),
  cleanUpDaily: z.boolean(),
  cleanUpCriteria: criteriaSchema,
  historyDays: retentionSchema,
  dailyHitsDays: retentionSchema,
});

export const DEFAULT_UPKEEP_SETTINGS: z.infer<typeof upkeepSettingsSchema> = {
  shortLinkPath: '/go',
  formerShortLinkPaths: [],
  shortLinkFallback: null,
  cleanUpDaily: false,
  cleanUpCriteria: DEFAULT_CRITERIA,
  historyDays: null,
  // The longest period that a chart can show.
  dailyHitsDays: 731,
};
