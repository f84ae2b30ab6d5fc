import { endpoint } from '@/lib/entry/http/endpoint';
import { resolveRequestSchema, resolveResultSchema } from '@/lib/features/not-found/inbox-schema';
import { resolveNotFound } from '@/lib/features/not-found/resolve-not-found';

export const POST = endpoint({
  summary: 'Redirect addresses that were not found, or answer them with 410',
  permission: 'edit',
  body: resolveRequestSchema,
  // Room for a choice for each entry of a full inbox.
  maxBodyMegabytes: 25,
  response: resolveResultSchema,
  handle: ({ context, body }) => resolveNotFound(context, body),
});
