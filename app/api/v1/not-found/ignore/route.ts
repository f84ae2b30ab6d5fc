import { endpoint } from '@/lib/entry/http/endpoint';
import { ignoreNotFound } from '@/lib/features/not-found/ignore-not-found';
import { ignoreRequestSchema, inboxResultSchema } from '@/lib/features/not-found/inbox-schema';

export const POST = endpoint({
  summary: 'Ignore addresses that were not found, or stop ignoring them',
  permission: 'edit',
  body: ignoreRequestSchema,
  response: inboxResultSchema,
  handle: ({ context, body }) => ignoreNotFound(context, body),
});
