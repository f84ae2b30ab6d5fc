import { endpoint } from '@/lib/entry/http/endpoint';
import { listProblems } from '@/lib/features/health/list-problems';
import { problemListSchema, problemQuerySchema } from '@/lib/features/health/schema';

export const GET = endpoint({
  summary: 'List the redirects that have a problem, with its reason',
  permission: 'read',
  query: problemQuerySchema,
  response: problemListSchema,
  handle: ({ context, query }) => listProblems(context, query),
});
