import { endpoint } from '@/lib/http/endpoint';
import { bulkRequestSchema, bulkResultSchema } from '@/lib/redirects/bulk-request';
import { changeMany } from '@/lib/redirects/change-many';

export const POST = endpoint({
  summary: 'Change or delete many redirects at once',
  permission: 'edit',
  body: bulkRequestSchema,
  response: bulkResultSchema,
  handle: ({ context, body }) => changeMany(context, body),
});
