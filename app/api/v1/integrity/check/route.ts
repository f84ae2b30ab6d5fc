import { endpoint } from '@/lib/entry/http/endpoint';
import { checkAll } from '@/lib/features/health/check-all';
import { checkResultSchema } from '@/lib/features/health/schema';

export const POST = endpoint({
  summary: 'Check the integrity of every redirect',
  permission: 'edit',
  response: checkResultSchema,
  handle: ({ context }) => checkAll(context),
});
