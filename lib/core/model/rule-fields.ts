import { z } from 'zod';
import { withoutInvisible } from '@/lib/base/invisible';
import {
  CONDITION_SUBJECTS,
  CREATION_TYPES,
  INTEGRITY_STATUSES,
  MATCH_KINDS,
} from '@/lib/core/engine';
import { statusSchema } from './status-schema';

/** Room for the longest source with every character percent-encoded. */
export const MAX_URL_TEXT = 2048 * 12;
export const MAX_PRIORITY = 1_000_000_000;

export function line(maxLength: number): z.ZodString {
  return z
    .string({ error: (issue) => (issue.input === undefined ? 'Fill this in.' : 'Write text.') })
    .trim()
    .max(maxLength, `Use at most ${maxLength.toLocaleString('en')} characters.`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Remove the line break, tab or other control character.');
}

/** A URL or a part of one, without the invisible characters that copying brings along. */
export function urlLine(maxLength: number): z.ZodString {
  return line(maxLength).overwrite(withoutInvisible);
}

const timeSchema = z.iso.datetime({
  offset: true,
  error: 'Write a time with its zone, as in 2030-01-31T09:00:00Z.',
});

export const NO_SOURCE = 'Enter the old address, such as /old-page.';

const editableShape = {
  host: line(300),
  source: line(MAX_URL_TEXT).min(1, NO_SOURCE),
  match: z.enum(MATCH_KINDS),
  target: line(8192).nullable(),
  status: statusSchema,
  matchQuery: z.boolean(),
  keepQuery: z.boolean(),
  forceHttps: z.boolean(),
  caseSensitive: z.boolean(),
  strictSlash: z.boolean(),
  requirements: z
    .array(
      z.strictObject({
        name: line(100),
        pattern: line(2048).optional(),
        replacement: line(2048).optional(),
      }),
    )
    .max(50, 'Use at most 50 requirements.'),
  conditions: z
    .array(
      z.strictObject({
        on: z.enum(CONDITION_SUBJECTS),
        name: line(200).optional(),
        value: line(2048).optional(),
        regex: z.boolean().optional(),
        caseSensitive: z.boolean().optional(),
        negate: z.boolean().optional(),
      }),
    )
    .max(50, 'Use at most 50 conditions.'),
  priority: z.int('Write a whole number.').min(-MAX_PRIORITY).max(MAX_PRIORITY),
  enabled: z.boolean(),
  startsAt: timeSchema.nullable(),
  endsAt: timeSchema.nullable(),
  protected: z.boolean(),
  countHits: z.boolean(),
  description: z
    .string()
    .trim()
    .max(2000, 'Use at most 2,000 characters.')
    .regex(/^(?:[^\p{Cc}\p{Cs}]|[\t\n\r])*$/u, 'Remove the control character.'),
  tags: z.array(line(50).min(1, 'A tag cannot be empty.')).max(20, 'Use at most 20 tags.'),
};

export const draftSchema = z.object(editableShape);

/** Every field that an editor can set, tidied and with its defaults filled in. */
export type RuleDraft = z.infer<typeof draftSchema>;
export type EditableField = keyof RuleDraft;
export const EDITABLE_FIELDS = draftSchema.keyof().options;

/** A stored rule, as the API gives it. */
export const redirectSchema = z.object({
  id: z.string(),
  ...editableShape,
  version: z.int(),
  creationType: z.enum(CREATION_TYPES),
  integrity: z.enum(INTEGRITY_STATUSES),
  hits: z.int(),
  lastHitAt: timeSchema.nullable(),
  createdAt: timeSchema,
  createdBy: z.string(),
  updatedAt: timeSchema,
  updatedBy: z.string(),
});
export type Redirect = z.infer<typeof redirectSchema>;
