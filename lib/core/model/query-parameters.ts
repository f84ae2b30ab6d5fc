import { z } from 'zod';

/** A boolean in JSON, or as text in a query string. */
export const flag = z.union([z.boolean(), z.stringbool()], 'Use true or false.');

export const pagingSchema = z.object({
  page: z.coerce.number().int().min(1).max(1e9).default(1),
  pageSize: z.coerce.number().int().min(1).max(1000).default(50),
});
