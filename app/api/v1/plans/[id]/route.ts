import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { deletePlan } from '@/lib/features/planner/delete-plan';
import { getPlan } from '@/lib/features/planner/get-plan';
import { planSchema } from '@/lib/features/planner/schema';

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
