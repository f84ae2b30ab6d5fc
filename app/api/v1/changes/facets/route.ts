import { endpoint } from '@/lib/entry/http/endpoint';
import { listHistoryFacets } from '@/lib/features/history/list-history-facets';
import { historyFacetsSchema } from '@/lib/features/history/schema';

export const GET = endpoint({
  summary: 'List the kinds of change and the people in the history',
  permission: 'read',
  response: historyFacetsSchema,
  handle: ({ context }) => listHistoryFacets(context),
});
