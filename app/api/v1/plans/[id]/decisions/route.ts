import { endpoint } from '@/lib/entry/http/endpoint';
import { decide } from '@/lib/features/planner/decide';
import { decisionResultSchema, decisionSchema } from '@/lib/features/planner/schema';

export const POST = endpoint({
  summary: 'Decide on some old URLs of a plan, or on all that match a filter',
  permission: 'edit',
  body: decisionSchema,
  response: decisionResultSchema,
  handle: ({ context, id, body }) => decide(context, id, body),
});
