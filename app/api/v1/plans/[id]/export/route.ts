import { endpoint } from '@/lib/entry/http/endpoint';
import { exportPlan } from '@/lib/features/planner/export-plan';

export const GET = endpoint({
  summary: 'Export a plan as CSV',
  permission: 'read',
  responseTypes: ['text/csv'],
  async handle({ context, id }) {
    const headers = {
      'content-disposition': 'attachment; filename="relaunch-plan.csv"',
      'cache-control': 'no-store',
    };
    return new Response(await exportPlan(context, id), { headers });
  },
});
