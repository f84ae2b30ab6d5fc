import { endpoint } from '@/lib/http/endpoint';
import { applyRemedy } from '@/lib/integrity/remedies/apply-remedy';
import { remedyResultSchema, remedySchema } from '@/lib/integrity/schema';

export const POST = endpoint({
  summary: 'Straighten, disable, retarget or delete redirects that have a problem',
  permission: 'edit',
  body: remedySchema,
  response: remedyResultSchema,
  handle: ({ context, body }) => applyRemedy(context, body),
});
