import { endpoint } from '@/lib/http/endpoint';
import { findProblem, problemSchema } from '@/lib/redirects/find-problem';

export const GET = endpoint({
  summary: "Explain a redirect's integrity",
  permission: 'read',
  response: problemSchema,
  handle: ({ context, id }) => findProblem(context, id),
});
