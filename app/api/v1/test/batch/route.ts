import { endpoint } from '@/lib/http/endpoint';
import { publicUrl } from '@/lib/http/public-address';
import { testBatch } from '@/lib/test-tool/test-batch';
import { batchRequestSchema, batchResultSchema } from '@/lib/test-tool/test-schema';

export const POST = endpoint({
  summary: 'Test many URLs against their expected targets, without counting hits',
  permission: 'read',
  body: batchRequestSchema,
  response: batchResultSchema,
  handle: ({ context, body, request }) => testBatch(context, body, publicUrl(request)),
});
