import { endpoint } from '@/lib/entry/http/endpoint';
import { applyRemedy } from '@/lib/features/health/apply-remedy';
import { remedyResultSchema, remedySchema } from '@/lib/features/health/schema';

export const POST = endpoint({
  summary: 'Straighten, disable, retarget or delete redirects that have a problem',
  permission: 'edit',
  body: remedySchema,
  response: remedyResultSchema,
  handle: ({ context, body }) => applyRemedy(context, body),
});
