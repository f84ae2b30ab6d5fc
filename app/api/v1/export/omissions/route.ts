import { endpoint } from '@/lib/entry/http/endpoint';
import { listOmissions } from '@/lib/features/export/list-omissions';
import { exportBodySchema, exportQuerySchema, omissionsSchema } from '@/lib/features/export/schema';

export const GET = endpoint({
  summary: 'List the redirects that an export would leave out or change',
  permission: 'read',
  query: exportQuerySchema,
  response: omissionsSchema,
  handle: ({ context, query, request }) => listOmissions(context, query, request.signal),
});

export const POST = endpoint({
  summary: 'List what an export of chosen redirects would leave out or change',
  permission: 'read',
  body: exportBodySchema,
  response: omissionsSchema,
  handle: ({ context, body, request }) => listOmissions(context, body, request.signal),
});
