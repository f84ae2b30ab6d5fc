import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import { cleanUp } from '@/lib/features/clean-up/clean-up';
import { readDailyCleanUp } from '@/lib/features/clean-up/daily-upkeep';
import {
  cleanUpRequestSchema,
  cleanUpResultSchema,
  dailyCleanUpSchema,
} from '@/lib/features/clean-up/schema';

export const GET = endpoint({
  summary: 'Read when the daily clean-up runs',
  permission: 'read',
  response: dailyCleanUpSchema,
  handle: ({ context }) => readDailyCleanUp(context),
});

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
