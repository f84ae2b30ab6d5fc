import { endpoint } from '@/lib/http/endpoint';
import { testRequestSchema, testResultSchema, testUrl } from '@/lib/redirects/test-url';

export const POST = endpoint({
  summary: 'Find out how a URL is answered, without counting a hit',
  permission: 'read',
  body: testRequestSchema,
  response: testResultSchema,
  handle: ({ context, body }) => testUrl(context, body),
});
