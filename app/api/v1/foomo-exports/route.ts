import {
  foomoExportsSchema,
  MAX_SYNC_MEGABYTES,
  syncOptionsSchema,
  syncReportSchema,
} from '@/lib/content/outside-schema';
import { syncFoomo } from '@/lib/content/sync-foomo';
import { endpoint } from '@/lib/http/endpoint';

export const POST = endpoint({
  summary: 'Sync sites from foomo contentserver exports, and redirect the pages that moved',
  permission: 'edit',
  query: syncOptionsSchema,
  body: foomoExportsSchema,
  maxBodyMegabytes: MAX_SYNC_MEGABYTES,
  response: syncReportSchema,
  handle: ({ context, body, query }) => syncFoomo(context, body, query),
});
