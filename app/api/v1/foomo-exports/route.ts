import { endpoint } from '@/lib/entry/http/endpoint';
import {
  foomoExportsSchema,
  MAX_SYNC_MEGABYTES,
  syncOptionsSchema,
  syncReportSchema,
} from '@/lib/features/pages/outside-schema';
import { syncFoomo } from '@/lib/features/pages/sync-foomo';

export const POST = endpoint({
  summary: 'Sync sites from foomo contentserver exports, and redirect the pages that moved',
  permission: 'edit',
  query: syncOptionsSchema,
  body: foomoExportsSchema,
  maxBodyMegabytes: MAX_SYNC_MEGABYTES,
  response: syncReportSchema,
  handle: ({ context, body, query }) => syncFoomo(context, body, query),
});
