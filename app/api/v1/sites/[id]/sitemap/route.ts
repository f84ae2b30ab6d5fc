import { endpoint } from '@/lib/entry/http/endpoint';
import { readFiles } from '@/lib/entry/http/read-files';
import {
  MAX_SYNC_MEGABYTES,
  sitemapReportSchema,
  syncOptionsSchema,
} from '@/lib/features/pages/outside-schema';
import { syncSitemaps } from '@/lib/features/pages/sync-sitemaps';

export const PUT = endpoint({
  summary:
    "Set a site's live pages from a sitemap or list of URLs, or from several in a multipart form",
  permission: 'edit',
  query: syncOptionsSchema,
  bodyTypes: ['*/*', 'multipart/form-data'],
  response: sitemapReportSchema,
  handle: async ({ context, id, query, request }) =>
    syncSitemaps(context, id, await readFiles(request, MAX_SYNC_MEGABYTES), query),
});
