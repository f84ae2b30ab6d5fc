import { z } from 'zod';
import { listChanges } from '@/lib/history/list-changes';
import { changeSchema, changesQuerySchema } from '@/lib/history/schema';
import { endpoint } from '@/lib/http/endpoint';

export const GET = endpoint({
  summary: 'List changes, newest first',
  permission: 'read',
  query: changesQuerySchema,
  response: z.object({ items: z.array(changeSchema), total: z.int() }),
  handle: ({ context, query }) => listChanges(context, query),
});
