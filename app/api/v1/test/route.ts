import { endpoint } from '@/lib/http/endpoint';
import { publicUrl } from '@/lib/http/public-address';
import { testRequestSchema, testResultSchema } from '@/lib/test-tool/test-schema';
import { testUrl } from '@/lib/test-tool/test-url';

export const POST = endpoint({
  summary: 'Find out how a URL is answered, without counting a hit',
  permission: 'read',
  body: testRequestSchema,
  response: testResultSchema,
  handle: ({ context, body, request }) => testUrl(context, body, publicUrl(request)),
});
