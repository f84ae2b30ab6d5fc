import { endpoint } from '@/lib/http/endpoint';
import { searchNewUrls } from '@/lib/planner/new-site';
import { newPagesQuerySchema, newPagesSchema } from '@/lib/planner/schema';

export const GET = endpoint({
  summary: "Search a plan's new URLs",
  permission: 'read',
  query: newPagesQuerySchema,
  response: newPagesSchema,
  handle: ({ context, id, query }) => searchNewUrls(context, id, query.q),
});
