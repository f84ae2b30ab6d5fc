import { endpoint } from '@/lib/http/endpoint';
import { listProblems } from '@/lib/integrity/list-problems';
import { problemListSchema, problemQuerySchema } from '@/lib/integrity/schema';

export const GET = endpoint({
  summary: 'List the redirects that have a problem, with its reason',
  permission: 'read',
  query: problemQuerySchema,
  response: problemListSchema,
  handle: ({ context, query }) => listProblems(context, query),
});
