import { z } from 'zod';
import { DEFAULT_CRITERIA, criteriaSchema, daysSchema } from './clean-up-criteria';

/** Null keeps it for ever. */
const retentionSchema = daysSchema.min(1, 'Keep it for a day at least.').nullable();

/** The settings of clean-up and retention. */
export const upkeepSettingsSchema = z.object({
  cleanUpDaily: z.boolean(),
  cleanUpCriteria: criteriaSchema,
  historyDays: retentionSchema,
  dailyHitsDays: retentionSchema,
});

export const DEFAULT_UPKEEP_SETTINGS: z.infer<typeof upkeepSettingsSchema> = {
  cleanUpDaily: false,
  cleanUpCriteria: DEFAULT_CRITERIA,
  historyDays: null,
  // The longest period that a chart can show.
  dailyHitsDays: 731,
};
