import { endpoint } from '@/lib/entry/http/endpoint';
import { applyPlan } from '@/lib/features/planner/apply-plan';
import { applyOptionsSchema, applyReportSchema } from '@/lib/features/planner/schema';

export const POST = endpoint({
  summary: "Make a plan's redirects as one change, for now or for a launch time",
  permission: 'edit',
  body: applyOptionsSchema,
  response: applyReportSchema,
  handle: ({ context, id, body }) => applyPlan(context, id, body),
});
