import { endpoint } from '@/lib/http/endpoint';
import { planSchema, verifyOptionsSchema } from '@/lib/planner/schema';
import { verifyPlan } from '@/lib/planner/verify-plan';

export const POST = endpoint({
  summary: 'Check that each old URL of a plan reaches a new one in one hop',
  permission: 'edit',
  body: verifyOptionsSchema,
  response: planSchema,
  handle: ({ context, id, body }) => verifyPlan(context, id, body),
});
