import { endpoint } from '@/lib/entry/http/endpoint';
import { planSchema, verifyOptionsSchema } from '@/lib/features/planner/schema';
import { verifyPlan } from '@/lib/features/planner/verify-plan';

export const POST = endpoint({
  summary: 'Check that each old URL of a plan reaches a new one in one hop',
  permission: 'edit',
  body: verifyOptionsSchema,
  response: planSchema,
  handle: ({ context, id, body }) => verifyPlan(context, id, body),
});
