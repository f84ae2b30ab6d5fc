import { listHistoryFacets } from '@/lib/history/list-history-facets';
import { historyFacetsSchema } from '@/lib/history/schema';
import { endpoint } from '@/lib/http/endpoint';

export const GET = endpoint({
  summary: 'List the kinds of change and the people in the history',
  permission: 'read',
  response: historyFacetsSchema,
  handle: ({ context }) => listHistoryFacets(context),
});
