import { endpoint } from '@/lib/entry/http/endpoint';
import { PROGRESS_TYPE, progressResponse } from '@/lib/entry/http/progress-response';
import { readPlanFiles } from '@/lib/entry/http/read-plan-files';
import { matchAgain } from '@/lib/features/planner/match-again';
import {
  matchOptionsSchema,
  planSchema,
  type MatchProgress,
  type Plan,
} from '@/lib/features/planner/schema';

export const POST = endpoint({
  summary: 'Match again and keep the decisions. Files in the part `new` replace the new URLs',
  permission: 'edit',
  query: matchOptionsSchema,
  bodyTypes: ['multipart/form-data'],
  response: planSchema,
  responseTypes: [PROGRESS_TYPE],
  async handle({ context, id, request, query }) {
    const files = await readPlanFiles(request);
    const run = (report?: (progress: MatchProgress) => void): Promise<Plan> =>
      matchAgain(context, id, files.new, query, report);
    return query.progress ? progressResponse(context.log, run) : run();
  },
});
