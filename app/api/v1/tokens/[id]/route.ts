import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { tokenChangesSchema, tokenSchema } from '@/lib/features/access/schema';
import { getToken, revokeToken, updateToken } from '@/lib/features/access/tokens';

export const GET = endpoint({
  summary: 'Read an API token',
  permission: 'administer',
  response: tokenSchema,
  handle: ({ context, id }) => getToken(context, id),
});

export const PATCH = endpoint({
  summary: 'Change an API token',
  permission: 'administer',
  body: tokenChangesSchema,
  response: tokenSchema,
  handle: ({ context, id, body }) => updateToken(context, id, body),
});

export const DELETE = endpoint({
  summary: 'Revoke an API token',
  permission: 'administer',
  status: 204,
  async handle({ context, id }) {
    await revokeToken(context, id);
    return noContent();
  },
});
