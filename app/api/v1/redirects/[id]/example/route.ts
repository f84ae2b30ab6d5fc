import { endpoint } from '@/lib/http/endpoint';
import { publicUrl } from '@/lib/http/public-address';
import { exampleTest } from '@/lib/redirects/example-test';
import { testRequestSchema } from '@/lib/redirects/test-schema';

export const GET = endpoint({
  summary: 'Get a request that a redirect should answer, as a body for /test',
  permission: 'read',
  response: testRequestSchema,
  handle: ({ context, id, request }) => exampleTest(context, id, publicUrl(request)),
});
