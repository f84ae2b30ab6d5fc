import { z } from 'zod';
import { listedRedirectSchema } from '@/lib/content/schema';
import { endpoint, noContent } from '@/lib/http/endpoint';
import { deleteRedirect } from '@/lib/redirects/delete-redirect';
import { getRedirect } from '@/lib/redirects/get-redirect';
import { savedRedirectSchema } from '@/lib/redirects/saved-redirect';
import { withTargetUrl } from '@/lib/redirects/target-url';
import { updateRedirect } from '@/lib/redirects/update-redirect';
import { ruleBodySchema } from '@/lib/rules/schema';

const version = z.coerce
  .number()
  .int()
  .optional()
  .describe('Refused with 409 if the rule has moved on');

export const GET = endpoint({
  summary: 'Read a redirect',
  permission: 'read',
  response: listedRedirectSchema,
  handle: async ({ context, id }) =>
    withTargetUrl(context.live.current, await getRedirect(context, id)),
});

export const PATCH = endpoint({
  summary: 'Change a redirect',
  permission: 'edit',
  body: ruleBodySchema.partial().extend({ version }),
  response: savedRedirectSchema,
  handle: ({ context, id, body }) => updateRedirect(context, id, body),
});

export const DELETE = endpoint({
  summary: 'Delete a redirect',
  permission: 'edit',
  query: z.object({ version }),
  body: z.object({ version }),
  status: 204,
  handle: async ({ context, id, query, body }) =>
    noContent(await deleteRedirect(context, id, body.version ?? query.version)),
});
