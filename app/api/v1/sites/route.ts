import { z } from 'zod';
import { listSites } from '@/lib/content/get-site';
import { createSite } from '@/lib/content/save-site';
import { newSiteSchema, savedSiteSchema, siteSchema } from '@/lib/content/schema';
import { endpoint } from '@/lib/http/endpoint';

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
