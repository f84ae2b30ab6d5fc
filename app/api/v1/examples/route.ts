import { addExamples, addedExamplesSchema } from '@/lib/examples/add-examples';
import { endpoint } from '@/lib/http/endpoint';

export const POST = endpoint({
  summary: 'Add example redirects to an installation that has none',
  permission: 'edit',
  response: addedExamplesSchema,
  status: 201,
  handle: ({ context }) => addExamples(context),
});
