import { endpoint } from '@/lib/entry/http/endpoint';
import { searchNewUrls } from '@/lib/features/planner/new-site';
import { newPagesQuerySchema, newPagesSchema } from '@/lib/features/planner/schema';

export const GET = endpoint({
  summary: "Search a plan's new URLs",
  permission: 'read',
  query: newPagesQuerySchema,
  response: newPagesSchema,
  handle: ({ context, id, query }) => searchNewUrls(context, id, query.q),
});
