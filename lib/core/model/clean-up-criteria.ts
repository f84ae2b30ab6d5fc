import { z } from 'zod';
import { CREATION_TYPES, INTEGRITY_STATUSES } from '@/lib/core/engine';
import { statusSchema } from './status-schema';

const wholeNumber = z.int('Write a whole number.').min(0, 'Use 0 or more.');
export const daysSchema = wholeNumber.max(36_500, 'Use at most 36,500 days.');
const text = z
  .string()
  .trim()
  .min(1, 'Fill this in, or leave it out.')
  .max(2048)
  .regex(/^\P{Cc}*$/u, 'Remove the control character.');

/** A redirect goes only if it meets them all. */
export const criteriaSchema = z.strictObject({
  days: daysSchema.default(90).describe('Created at least this long ago; 0 is any age'),
  idleDays: daysSchema.default(90).describe('Without a hit for this long; 0 is any'),
  maxHits: wholeNumber.optional(),
  host: text.optional(),
  status: statusSchema.optional(),
  path: text
    .regex(/^[/*]/, 'Start with a slash, as in /blog.')
    .optional()
    .describe('This source and those below it; * stands for anything'),
  creationType: z.enum([...CREATION_TYPES, 'any']).default('automatic'),
  integrity: z.enum(INTEGRITY_STATUSES).optional(),
  expired: z.boolean().optional().describe('Whether its end time has passed'),
  keepChainLinks: z.boolean().default(true).describe('Keep what a remaining redirect leads to'),
});
export type Criteria = z.infer<typeof criteriaSchema>;

export const DEFAULT_CRITERIA: Criteria = criteriaSchema.parse({});
