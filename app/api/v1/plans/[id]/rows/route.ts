import { endpoint } from '@/lib/entry/http/endpoint';
import { listRows } from '@/lib/features/planner/list-rows';
import { rowListSchema, rowQuerySchema } from '@/lib/features/planner/schema';

export const GET = endpoint({
  summary: "List a plan's old URLs, the busiest first",
  permission: 'read',
  query: rowQuerySchema,
  response: rowListSchema,
  handle: ({ context, id, query }) => listRows(context, id, query),
});
