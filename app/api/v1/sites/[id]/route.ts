import { siteSchema } from '@/lib/core/model/content-schema';
import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { deleteSite } from '@/lib/features/pages/delete-site';
import { getSite } from '@/lib/features/pages/get-site';
import { updateSite } from '@/lib/features/pages/save-site';
import {
  contentReportSchema,
  dryRunSchema,
  savedSiteSchema,
  sitePatchSchema,
} from '@/lib/features/pages/schema';

export const GET = endpoint({
  summary: 'Read a site',
  permission: 'read',
  response: siteSchema,
  handle: ({ context, id }) => getSite(context, id),
});

export const PATCH = endpoint({
  summary: 'Change a site. A new host or base path moves its pages',
  permission: 'administer',
  query: dryRunSchema,
  body: sitePatchSchema,
  response: savedSiteSchema,
  handle: ({ context, id, body, query }) => updateSite(context, id, body, query),
});

export const DELETE = endpoint({
  summary: 'Delete a site with its pages. A dry run answers 200 with a report',
  permission: 'administer',
  query: dryRunSchema,
  dryRunResponse: contentReportSchema,
  status: 204,
  async handle({ context, id, query }) {
    const report = await deleteSite(context, id, query);
    return query.dryRun ? report : noContent(report);
  },
});
