import { endpoint } from '@/lib/http/endpoint';
import { listRows } from '@/lib/planner/list-rows';
import { rowListSchema, rowQuerySchema } from '@/lib/planner/schema';

export const GET = endpoint({
  summary: "List a plan's old URLs, the busiest first",
  permission: 'read',
  query: rowQuerySchema,
  response: rowListSchema,
  handle: ({ context, id, query }) => listRows(context, id, query),
});
