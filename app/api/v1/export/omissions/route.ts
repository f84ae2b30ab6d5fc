import { exportQuerySchema, omissionsSchema } from '@/lib/export/export-query';
import { listOmissions } from '@/lib/export/list-omissions';
import { endpoint } from '@/lib/http/endpoint';

export const GET = endpoint({
  summary: 'List the redirects that an export would leave out or change',
  permission: 'read',
  query: exportQuerySchema,
  response: omissionsSchema,
  handle: ({ context, query, request }) => listOmissions(context, query, request.signal),
});
