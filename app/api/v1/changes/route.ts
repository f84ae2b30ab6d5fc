import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import { listChanges } from '@/lib/features/history/list-changes';
import { changeSchema, changesQuerySchema } from '@/lib/features/history/schema';

export const GET = endpoint({
  summary: 'List changes, newest first',
  permission: 'read',
  query: changesQuerySchema,
  response: z.object({ items: z.array(changeSchema), total: z.int() }),
  handle: ({ context, query }) => listChanges(context, query),
});
