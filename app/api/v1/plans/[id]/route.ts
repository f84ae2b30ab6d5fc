import { endpoint, noContent } from '@/lib/http/endpoint';
import { deletePlan } from '@/lib/planner/delete-plan';
import { getPlan } from '@/lib/planner/get-plan';
import { planSchema } from '@/lib/planner/schema';

export const GET = endpoint({
  summary: 'Read a plan, with its counts and whether it is live',
  permission: 'read',
  response: planSchema,
  handle: ({ context, id }) => getPlan(context, id),
});

export const DELETE = endpoint({
  summary: 'Delete a plan. The redirects that it made stay',
  permission: 'edit',
  status: 204,
  async handle({ context, id }) {
    await deletePlan(context, id);
    return noContent();
  },
});
