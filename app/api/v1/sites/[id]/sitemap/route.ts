import {
  MAX_SYNC_MEGABYTES,
  sitemapReportSchema,
  syncOptionsSchema,
} from '@/lib/content/outside-schema';
import { syncSitemaps } from '@/lib/content/sync-sitemaps';
import { endpoint } from '@/lib/http/endpoint';
import { readFiles } from '@/lib/http/read-files';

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
