import { getChange } from '@/lib/history/get-change';
import { changeWithEntriesSchema } from '@/lib/history/schema';
import { endpoint } from '@/lib/http/endpoint';
import { pagingSchema } from '@/lib/redirects/filter';

export const GET = endpoint({
  summary: 'Read a change, with one page of its entries',
  permission: 'read',
  query: pagingSchema,
  response: changeWithEntriesSchema,
  handle: ({ context, id, query }) => getChange(context, id, query),
});
