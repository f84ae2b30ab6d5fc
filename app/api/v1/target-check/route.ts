import { endpoint } from '@/lib/entry/http/endpoint';
import { readTargetCheck } from '@/lib/features/target-check/read-target-check';
import { requestTargetCheck } from '@/lib/features/target-check/schedule';
import { targetCheckQuerySchema, targetCheckSchema } from '@/lib/features/target-check/schema';

export const GET = endpoint({
  summary: 'Read the state and results of the target check',
  permission: 'read',
  query: targetCheckQuerySchema,
  response: targetCheckSchema,
  handle: ({ context, query }) => readTargetCheck(context, query),
});

export const POST = endpoint({
  summary: 'Start a target check in the background',
  permission: 'administer',
  response: targetCheckSchema.pick({ state: true }),
  status: 202,
  async handle({ context }) {
    await requestTargetCheck(context);
    return { state: 'running' } as const;
  },
});
