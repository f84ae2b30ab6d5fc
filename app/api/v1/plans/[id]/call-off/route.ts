import { endpoint } from '@/lib/entry/http/endpoint';
import { callOff } from '@/lib/features/planner/call-off';
import { callOffReportSchema } from '@/lib/features/planner/schema';

export const POST = endpoint({
  summary: 'Remove the redirects that a plan made, as one change',
  permission: 'edit',
  response: callOffReportSchema,
  handle: ({ context, id }) => callOff(context, id),
});
