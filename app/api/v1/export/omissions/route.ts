import { endpoint } from '@/lib/entry/http/endpoint';
import { listOmissions } from '@/lib/features/export/list-omissions';
import { exportQuerySchema, omissionsSchema } from '@/lib/features/export/schema';

export const GET = endpoint({
  summary: 'List the redirects that an export would leave out or change',
  permission: 'read',
  query: exportQuerySchema,
  response: omissionsSchema,
  handle: ({ context, query, request }) => listOmissions(context, query, request.signal),
});
