import { endpoint } from '@/lib/http/endpoint';
import { progressResponse } from '@/lib/http/progress-response';
import { createPlan } from '@/lib/planner/create-plan';
import { listPlans } from '@/lib/planner/get-plan';
import { readPlanFiles } from '@/lib/planner/plan-upload';
import {
  newPlanSchema,
  planListSchema,
  planSchema,
  type MatchProgress,
} from '@/lib/planner/schema';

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
  responseTypes: ['application/x-ndjson'],
  async handle({ context, request, query }) {
    const files = await readPlanFiles(request);
    const run = (report?: (progress: MatchProgress) => void): Promise<unknown> =>
      createPlan(context, files, query, report);
    return query.progress ? progressResponse(context.log, run) : run();
  },
});
