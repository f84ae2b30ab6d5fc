import { z } from 'zod';
import { newUserSchema, userSchema } from '@/lib/access/schema';
import { createUser, listUsers } from '@/lib/access/users';
import { endpoint } from '@/lib/http/endpoint';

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
