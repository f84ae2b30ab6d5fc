import { endpoint } from '@/lib/http/endpoint';
import { checkAll } from '@/lib/integrity/check-all';
import { checkResultSchema } from '@/lib/integrity/schema';

export const POST = endpoint({
  summary: 'Check the integrity of every redirect',
  permission: 'edit',
  response: checkResultSchema,
  handle: ({ context }) => checkAll(context),
});
