import { endpoint } from '@/lib/entry/http/endpoint';
import {
  MAX_SYNC_MEGABYTES,
  siteContentSchema,
  syncOptionsSchema,
  syncReportSchema,
} from '@/lib/features/pages/outside-schema';
import { syncContent } from '@/lib/features/pages/sync-content';

export const PUT = endpoint({
  summary: 'Send all pages of a site in an outside CMS, and redirect those that moved',
  permission: 'edit',
  query: syncOptionsSchema,
  body: siteContentSchema,
  maxBodyMegabytes: MAX_SYNC_MEGABYTES,
  response: syncReportSchema,
  handle: ({ context, id, body, query }) =>
    syncContent(context, id, body.pages, { ...query, force: body.force ?? query.force }),
});
