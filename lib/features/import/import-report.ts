import { z } from 'zod';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import {
  COLUMN_ROLES,
  DATE_ORDERS,
  ENCODINGS,
  SEPARATORS,
} from '@/lib/core/formats/common/options';
import { redirectSchema } from '@/lib/core/model/rule-fields';

/** Past this, the file was read the wrong way, and more lines would tell nothing new. */
export const MAX_LINES_NAMED = 50_000;
export const MAX_EXAMPLES = 100;

const noteSchema = z.object({ line: z.int(), message: z.string() });

const exampleSchema = redirectSchema
  .pick({ host: true, source: true, match: true, target: true, status: true, enabled: true })
  .extend({
    /** Null for a stored redirect that the file does not name, but has an effect on. */
    line: z.int().nullable(),
    note: z.string().optional(),
    integrity: z.enum(INTEGRITY_STATUSES).optional(),
  });
export type Example = z.infer<typeof exampleSchema>;

const detectedSchema = z.object({
  format: z.string(),
  formatLabel: z.string(),
  encoding: z.enum(ENCODINGS).optional(),
  separator: z.enum(SEPARATORS).optional(),
  sheet: z.string().optional(),
  sheets: z.array(z.string()).optional(),
  headerLine: z.int().optional(),
  columns: z
    .array(
      z.object({ name: z.string(), role: z.enum(COLUMN_ROLES), examples: z.array(z.string()) }),
    )
    .optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
});

export const importReportSchema = z.object({
  format: z.string(),
  created: z.int(),
  updated: z.int(),
  skipped: z.int(),
  /** Those of the skipped rows that `onDuplicate=update` would apply. */
  updatable: z.int(),
  rejected: z.array(noteSchema.extend({ cells: z.array(z.string()).readonly() })),
  rejectedCount: z.int(),
  /** Those of the rejected rows that would have closed a loop. */
  loopsRejected: z.int(),
  /** Those that name no host, where the actor is limited to some: `defaultHost` lets them in. */
  rejectedWithoutHost: z.int(),
  warnings: z.array(
    noteSchema.extend({ remedy: z.enum(['readPatterns', 'dropFragments']).optional() }),
  ),
  warningCount: z.int(),
  changeId: z.string().nullable(),
  detected: detectedSchema,
  /** The names of the rejected rows' cells. */
  header: z.array(z.string()).readonly(),
  /** How many redirects the import leaves with each problem. One may have several. */
  findings: z.partialRecord(z.enum(INTEGRITY_STATUSES), z.int()),
  examples: z.record(z.enum(['created', 'updated', 'skipped', 'findings']), z.array(exampleSchema)),
});
export type ImportReport = z.infer<typeof importReportSchema>;

export interface ImportProgress {
  phase: 'reading' | 'checking' | 'writing';
  done: number;
  total?: number;
}
