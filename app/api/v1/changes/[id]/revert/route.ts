import { z } from 'zod';
import { revertChange, revertSchema } from '@/lib/changes/undo/revert-change';
import { endpoint } from '@/lib/entry/http/endpoint';

const revertedSchema = z.object({ changeId: z.string() });

export const POST = endpoint({
  summary: 'Undo a change',
  permission: 'edit',
  body: revertSchema,
  response: revertedSchema,
  // An undo that would change nothing is refused, so the id is never null.
  handle: async ({ context, id, body }) =>
    revertedSchema.parse(await revertChange(context, id, body)),
});
