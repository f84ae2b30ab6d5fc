import { z } from 'zod';
import { ruleBodySchema } from '@/lib/core/model/rule-schema';
import { listedRedirectSchema } from '@/lib/core/model/target-url';
import { endpoint } from '@/lib/entry/http/endpoint';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { listQuerySchema } from '@/lib/features/redirects/filter-schema';
import { listRedirects } from '@/lib/features/redirects/list-redirects';
import { savedRedirectSchema } from '@/lib/features/redirects/saved-redirect';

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
