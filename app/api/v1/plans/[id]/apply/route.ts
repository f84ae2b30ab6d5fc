import { endpoint } from '@/lib/http/endpoint';
import { applyPlan } from '@/lib/planner/apply-plan';
import { applyOptionsSchema, applyReportSchema } from '@/lib/planner/schema';

export const POST = endpoint({
  summary: "Make a plan's redirects as one change, for now or for a launch time",
  permission: 'edit',
  body: applyOptionsSchema,
  response: applyReportSchema,
  handle: ({ context, id, body }) => applyPlan(context, id, body),
});
