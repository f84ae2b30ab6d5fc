import { z } from 'zod';
import {
  COLUMN_ROLES,
  DATE_ORDERS,
  ENCODINGS,
  SEPARATORS,
} from '@/lib/core/formats/common/options';
import { statusSchema } from '@/lib/core/model/status-schema';
import { tidyHost } from '@/lib/core/model/tidy';

const flag = z.stringbool({ error: 'Write true or false.' }).optional();

const hostSchema = z.string().transform((text, context) => {
  const host = tidyHost(text.trim());
  if (host.problem === undefined) return host.value;
  context.addIssue({ code: 'custom', message: host.problem });
  return z.NEVER;
});

/** Strict, because a misspelt `dryRun` must not import for real. */
export const importQuerySchema = z.strictObject({
  dryRun: flag,
  onDuplicate: z.enum(['skip', 'update']).optional(),
  defaultHost: hostSchema.optional(),
  defaultStatus: z.coerce.number().pipe(statusSchema).optional(),
  startDisabled: flag,
  progress: flag,

  fileName: z.string().max(255).optional(),
  format: z.string().optional(),
  encoding: z.enum(ENCODINGS).optional(),
  separator: z.enum(SEPARATORS).optional(),
  sheet: z.string().optional(),
  headerLine: z.coerce.number().pipe(z.int().min(0)).optional(),
  columns: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(z.enum(COLUMN_ROLES)))
    .optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  readPatterns: flag,
  dropFragments: flag,
});

export type ImportOptions = Omit<z.output<typeof importQuerySchema>, 'progress'>;
