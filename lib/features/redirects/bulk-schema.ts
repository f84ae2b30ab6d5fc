import { z } from 'zod';
import { redirectFilterSchema } from './filter-schema';

const BULK_ACTIONS = ['enable', 'disable', 'protect', 'unprotect', 'resetHits', 'delete'] as const;
export type BulkAction = (typeof BULK_ACTIONS)[number];

// Strict, because a mistyped filter would otherwise mean all redirects.
export const bulkRequestSchema = z
  .strictObject({
    action: z.enum(BULK_ACTIONS),
    ids: z.array(z.string()).optional(),
    filter: redirectFilterSchema.optional().describe('An empty filter is all redirects'),
    versions: z
      .record(z.string(), z.int())
      .optional()
      .describe('By id. Refused with 409 if one of these rules has moved on'),
    expectedCount: z.int().optional().describe('Refused with 409 if another number is chosen'),
  })
  .refine(({ ids, filter }) => (ids === undefined) !== (filter === undefined), {
    path: ['ids'],
    error: 'Give either ids or a filter.',
  });
export type BulkRequest = z.infer<typeof bulkRequestSchema>;

export const bulkResultSchema = z.object({
  count: z.int().describe('Redirects that were changed'),
  skipped: z.int().describe('Protected redirects that a delete left alone'),
  changeId: z.string().nullable(),
});
export type BulkResult = z.infer<typeof bulkResultSchema>;
