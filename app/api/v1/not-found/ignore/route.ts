import { endpoint } from '@/lib/http/endpoint';
import { ignoreNotFound } from '@/lib/not-found/ignore-not-found';
import { ignoreRequestSchema, inboxResultSchema } from '@/lib/not-found/inbox-schema';

export const POST = endpoint({
  summary: 'Ignore addresses that were not found, or stop ignoring them',
  permission: 'edit',
  body: ignoreRequestSchema,
  response: inboxResultSchema,
  handle: ({ context, body }) => ignoreNotFound(context, body),
});
