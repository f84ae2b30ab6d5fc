import { endpoint } from '@/lib/entry/http/endpoint';
import { notFoundListSchema, notFoundQuerySchema } from '@/lib/features/not-found/inbox-schema';
import { listNotFound } from '@/lib/features/not-found/list-not-found';

export const GET = endpoint({
  summary: 'List the addresses that were not found, with pages to redirect them to',
  permission: 'read',
  query: notFoundQuerySchema,
  response: notFoundListSchema,
  handle: ({ context, query }) => listNotFound(context, query),
});
