import { endpoint } from '@/lib/entry/http/endpoint';
import { publicUrl } from '@/lib/entry/http/public-address';
import { batchRequestSchema, batchResultSchema } from '@/lib/features/test-tool/schema';
import { testBatch } from '@/lib/features/test-tool/test-batch';

export const POST = endpoint({
  summary: 'Test many URLs against their expected targets, without counting hits',
  permission: 'read',
  body: batchRequestSchema,
  response: batchResultSchema,
  handle: ({ context, body, request }) => testBatch(context, body, publicUrl(request)),
});
