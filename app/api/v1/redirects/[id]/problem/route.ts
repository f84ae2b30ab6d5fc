import { endpoint } from '@/lib/entry/http/endpoint';
import { findProblem, problemSchema } from '@/lib/features/redirects/find-problem';

export const GET = endpoint({
  summary: "Explain a redirect's integrity",
  permission: 'read',
  response: problemSchema,
  handle: ({ context, id }) => findProblem(context, id),
});
