import { z } from 'zod';
import { siteSchema } from '@/lib/core/model/content-schema';
import { endpoint } from '@/lib/entry/http/endpoint';
import { listSites } from '@/lib/features/pages/get-site';
import { createSite } from '@/lib/features/pages/save-site';
import { newSiteSchema, savedSiteSchema } from '@/lib/features/pages/schema';

export const GET = endpoint({
  summary: 'List sites',
  permission: 'read',
  response: z.object({ items: z.array(siteSchema), total: z.int() }),
  handle: ({ context }) => listSites(context),
});

export const POST = endpoint({
  summary: 'Create a site',
  permission: 'administer',
  body: newSiteSchema,
  response: savedSiteSchema,
  status: 201,
  handle: ({ context, body }) => createSite(context, body),
});
