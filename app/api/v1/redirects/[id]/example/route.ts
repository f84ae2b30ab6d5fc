import { endpoint } from '@/lib/http/endpoint';
import { publicUrl } from '@/lib/http/public-address';
import { exampleTest } from '@/lib/test-tool/example-test';
import { testRequestSchema } from '@/lib/test-tool/test-schema';

export const GET = endpoint({
  summary: 'Get a request that a redirect should answer, as a body for /test',
  permission: 'read',
  response: testRequestSchema,
  handle: ({ context, id, request }) => exampleTest(context, id, publicUrl(request)),
});
