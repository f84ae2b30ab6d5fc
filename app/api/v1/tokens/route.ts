import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import { createdTokenSchema, newTokenSchema, tokenSchema } from '@/lib/features/access/schema';
import { createToken, listTokens } from '@/lib/features/access/tokens';

export const GET = endpoint({
  summary: 'List the API tokens',
  permission: 'administer',
  response: z.object({ items: z.array(tokenSchema), total: z.int() }),
  handle: ({ context }) => listTokens(context),
});

export const POST = endpoint({
  summary: 'Create an API token',
  permission: 'administer',
  body: newTokenSchema,
  response: createdTokenSchema,
  status: 201,
  handle: ({ context, body }) => createToken(context, body),
});
