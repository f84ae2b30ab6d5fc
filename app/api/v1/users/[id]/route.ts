import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { userChangesSchema, userSchema } from '@/lib/features/access/schema';
import { deleteUser, getUser, updateUser } from '@/lib/features/access/users';

export const GET = endpoint({
  summary: 'Read a user',
  permission: 'administer',
  response: userSchema,
  handle: ({ context, id }) => getUser(context, id),
});

export const PATCH = endpoint({
  summary: 'Change a user',
  permission: 'administer',
  body: userChangesSchema,
  response: userSchema,
  handle: ({ context, id, body }) => updateUser(context, id, body),
});

export const DELETE = endpoint({
  summary: 'Remove a user',
  permission: 'administer',
  status: 204,
  async handle({ context, id }) {
    await deleteUser(context, id);
    return noContent();
  },
});
