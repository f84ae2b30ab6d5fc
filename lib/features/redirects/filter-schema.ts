import { z } from 'zod';
import { CREATION_TYPES, INTEGRITY_STATUSES, MATCH_KINDS } from '@/lib/core/engine';
import { flag, pagingSchema } from '@/lib/core/model/query-parameters';
import { statusSchema } from '@/lib/core/model/status-schema';

// A filter arrives as JSON or in a query string, so each value may also be text.
const text = z
  .string()
  .trim()
  .max(4096)
  .regex(/^[^\0]*$/, 'Remove the control character.');

export const redirectFilterSchema = z.strictObject({
  q: text
    .optional()
    .describe('Text in the source, target or host, or a path or URL that a rule would answer'),
  host: text.optional(),
  status: z.coerce.number<number>().pipe(statusSchema).optional(),
  match: z.enum(MATCH_KINDS).optional(),
  creationType: z.enum(CREATION_TYPES).optional(),
  integrity: z.enum(INTEGRITY_STATUSES).optional(),
  enabled: flag.optional(),
  protected: flag.optional(),
  neverHit: flag.optional().describe('Leaves out rules that do not count hits'),
  tag: text.optional(),
});
export type RedirectFilter = z.infer<typeof redirectFilterSchema>;

export const SORT_FIELDS = [
  'id',
  'host',
  'source',
  'match',
  'target',
  'status',
  'priority',
  'enabled',
  'protected',
  'startsAt',
  'endsAt',
  'description',
  'creationType',
  'integrity',
  'hits',
  'lastHitAt',
  'createdAt',
  'createdBy',
  'updatedAt',
  'updatedBy',
] as const;

export const listQuerySchema = z.object({
  ...redirectFilterSchema.shape,
  ...pagingSchema.shape,
  sort: z
    .enum(SORT_FIELDS.flatMap((field) => [field, `-${field}` as const]))
    .default('-id')
    .describe('A field, with a minus for descending'),
});
export type ListQuery = z.infer<typeof listQuerySchema>;
