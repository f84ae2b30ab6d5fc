import { endpoint } from '@/lib/entry/http/endpoint';
import { publicUrl } from '@/lib/entry/http/public-address';
import { testRequestSchema, testResultSchema } from '@/lib/features/test-tool/schema';
import { testUrl } from '@/lib/features/test-tool/test-url';

export const POST = endpoint({
  summary: 'Find out how a URL is answered, without counting a hit',
  permission: 'read',
  body: testRequestSchema,
  response: testResultSchema,
  handle: ({ context, body, request }) => testUrl(context, body, publicUrl(request)),
});
