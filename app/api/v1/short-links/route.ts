import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import { publicUrl } from '@/lib/entry/http/public-address';
import { savedRedirectSchema } from '@/lib/features/redirects/saved-redirect';
import { asShortLink, listShortLinks } from '@/lib/features/short-links/find-short-links';
import { createShortLink } from '@/lib/features/short-links/save-short-link';
import {
  newShortLinkSchema,
  shortLinkQuerySchema,
  shortLinkSchema,
} from '@/lib/features/short-links/schema';

export const GET = endpoint({
  summary: 'List short links',
  permission: 'read',
  query: shortLinkQuerySchema,
  response: z.object({ items: z.array(shortLinkSchema), total: z.int() }),
  handle: ({ context, query, request }) => listShortLinks(context, query, publicUrl(request)),
});

export const POST = endpoint({
  summary: 'Create a short link',
  permission: 'edit',
  body: newShortLinkSchema,
  response: savedRedirectSchema.extend(shortLinkSchema.shape),
  status: 201,
  handle: async ({ context, body, request }) =>
    asShortLink(context, await createShortLink(context, body), publicUrl(request)),
});
