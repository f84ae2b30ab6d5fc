import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import { newUserSchema, userSchema } from '@/lib/features/access/schema';
import { createUser, listUsers } from '@/lib/features/access/users';

export const GET = endpoint({
  summary: 'List the users',
  permission: 'administer',
  response: z.object({ items: z.array(userSchema), total: z.int() }),
  handle: ({ context }) => listUsers(context),
});

export const POST = endpoint({
  summary: 'Create a user',
  permission: 'administer',
  body: newUserSchema,
  response: userSchema,
  status: 201,
  handle: ({ context, body }) => createUser(context, body),
});
