import { z } from 'zod';
import { listedRedirectSchema } from '@/lib/content/schema';
import { endpoint } from '@/lib/http/endpoint';
import { createRedirect } from '@/lib/redirects/create-redirect';
import { listQuerySchema } from '@/lib/redirects/filter';
import { listRedirects } from '@/lib/redirects/list-redirects';
import { savedRedirectSchema } from '@/lib/redirects/saved-redirect';
import { ruleBodySchema } from '@/lib/rules/schema';

export const GET = endpoint({
  summary: 'List redirects',
  permission: 'read',
  query: listQuerySchema,
  response: z.object({ items: z.array(listedRedirectSchema), total: z.int() }),
  handle: ({ context, query }) => listRedirects(context, query),
});

export const POST = endpoint({
  summary: 'Create a redirect',
  permission: 'edit',
  body: ruleBodySchema,
  response: savedRedirectSchema,
  status: 201,
  handle: ({ context, body }) => createRedirect(context, body),
});
