import { endpoint } from '@/lib/entry/http/endpoint';
import { PROGRESS_TYPE, progressResponse } from '@/lib/entry/http/progress-response';
import { readPlanFiles } from '@/lib/entry/http/read-plan-files';
import { createPlan } from '@/lib/features/planner/create-plan';
import { listPlans } from '@/lib/features/planner/get-plan';
import {
  newPlanSchema,
  planListSchema,
  planSchema,
  type MatchProgress,
  type Plan,
} from '@/lib/features/planner/schema';

export const GET = endpoint({
  summary: 'List the plans for relaunches',
  permission: 'read',
  response: planListSchema,
  handle: ({ context }) => listPlans(context),
});

export const POST = endpoint({
  summary: 'Make a plan from the files in the parts `old` and `new`, or `old` and a site',
  permission: 'edit',
  query: newPlanSchema,
  bodyTypes: ['multipart/form-data'],
  response: planSchema,
  responseTypes: [PROGRESS_TYPE],
  async handle({ context, request, query }) {
    const files = await readPlanFiles(request);
    const run = (report?: (progress: MatchProgress) => void): Promise<Plan> =>
      createPlan(context, files, query, report);
    return query.progress ? progressResponse(context.log, run) : run();
  },
});
