import { endpoint } from '@/lib/entry/http/endpoint';
import { publicUrl } from '@/lib/entry/http/public-address';
import { exampleTest } from '@/lib/features/test-tool/example-test';
import { testRequestSchema } from '@/lib/features/test-tool/schema';

export const GET = endpoint({
  summary: 'Get a request that a redirect should answer, as a body for /test',
  permission: 'read',
  response: testRequestSchema,
  handle: ({ context, id, request }) => exampleTest(context, id, publicUrl(request)),
});
