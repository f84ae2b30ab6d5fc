import { z } from 'zod';
import { revertChange, revertSchema } from '@/lib/changes/undo/revert-change';
import { endpoint } from '@/lib/entry/http/endpoint';

export const POST = endpoint({
  summary: 'Undo a change',
  permission: 'edit',
  body: revertSchema,
  response: z.object({ changeId: z.string() }),
  handle: ({ context, id, body }) => revertChange(context, id, body),
});
