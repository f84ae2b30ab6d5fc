import { endpoint } from '@/lib/entry/http/endpoint';
import { addExamples, addedExamplesSchema } from '@/lib/features/examples/add-examples';

export const POST = endpoint({
  summary: 'Add example redirects to an installation that has none',
  permission: 'edit',
  response: addedExamplesSchema,
  status: 201,
  handle: ({ context }) => addExamples(context),
});
