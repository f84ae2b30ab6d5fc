import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import { cleanUp } from '@/lib/features/clean-up/clean-up';
import { cleanUpRequestSchema, cleanUpResultSchema } from '@/lib/features/clean-up/schema';

export const POST = endpoint({
  summary: 'Delete old and unused redirects',
  permission: 'edit',
  // Other routes take it in the query, and overlooking it here would delete in earnest.
  query: z.strictObject({ dryRun: z.stringbool().optional() }),
  body: cleanUpRequestSchema,
  response: cleanUpResultSchema,
  handle: ({ context, query, body }) =>
    cleanUp(context, { ...body, dryRun: body.dryRun || query.dryRun === true }),
});
