import { z } from 'zod';
import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { publicUrl } from '@/lib/entry/http/public-address';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { savedRedirectSchema } from '@/lib/features/redirects/saved-redirect';
import { asShortLink, getShortLink } from '@/lib/features/short-links/find-short-links';
import { updateShortLink } from '@/lib/features/short-links/save-short-link';
import { shortLinkPatchSchema, shortLinkSchema } from '@/lib/features/short-links/schema';

export const GET = endpoint({
  summary: 'Read a short link',
  permission: 'read',
  response: shortLinkSchema,
  handle: async ({ context, id, request }) =>
    asShortLink(context, await getShortLink(context, id), publicUrl(request)),
});

export const PATCH = endpoint({
  summary: 'Change a short link',
  permission: 'edit',
  body: shortLinkPatchSchema,
  response: savedRedirectSchema.extend(shortLinkSchema.shape),
  handle: async ({ context, id, body, request }) =>
    asShortLink(context, await updateShortLink(context, id, body), publicUrl(request)),
});

export const DELETE = endpoint({
  summary: 'Delete a short link',
  permission: 'edit',
  query: z.object({ version: z.coerce.number().int().optional() }),
  status: 204,
  async handle({ context, id, query }) {
    const { version } = await getShortLink(context, id);
    return noContent(await deleteRedirect(context, id, query.version ?? version));
  },
});
