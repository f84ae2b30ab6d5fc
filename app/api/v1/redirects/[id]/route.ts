import { z } from 'zod';
import { ruleBodySchema } from '@/lib/core/model/rule-schema';
import { listedRedirectSchema, withTargetUrl } from '@/lib/core/model/target-url';
import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { savedRedirectSchema } from '@/lib/features/redirects/saved-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';

const version = z.coerce
  .number<number>()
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
