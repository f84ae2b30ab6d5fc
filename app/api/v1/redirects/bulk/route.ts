import { endpoint } from '@/lib/entry/http/endpoint';
import { bulkRequestSchema, bulkResultSchema } from '@/lib/features/redirects/bulk-schema';
import { changeMany } from '@/lib/features/redirects/change-many';

export const POST = endpoint({
  summary: 'Change or delete many redirects at once',
  permission: 'edit',
  body: bulkRequestSchema,
  response: bulkResultSchema,
  handle: ({ context, body }) => changeMany(context, body),
});
