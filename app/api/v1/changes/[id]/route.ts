import { pagingSchema } from '@/lib/core/model/query-parameters';
import { endpoint } from '@/lib/entry/http/endpoint';
import { getChange } from '@/lib/features/history/get-change';
import { changeWithEntriesSchema } from '@/lib/features/history/schema';

export const GET = endpoint({
  summary: 'Read a change, with one page of its entries',
  permission: 'read',
  query: pagingSchema,
  response: changeWithEntriesSchema,
  handle: ({ context, id, query }) => getChange(context, id, query),
});
