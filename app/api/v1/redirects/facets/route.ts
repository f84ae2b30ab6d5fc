import { endpoint } from '@/lib/entry/http/endpoint';
import { facetsSchema, listFacets } from '@/lib/features/redirects/list-facets';

export const GET = endpoint({
  summary: 'List the hosts and tags in use',
  permission: 'read',
  response: facetsSchema,
  handle: ({ context }) => listFacets(context),
});
