import { endpoint } from '@/lib/entry/http/endpoint';
import { readBytes } from '@/lib/entry/http/read-json';
import { MAX_FILE_MEGABYTES, pageChangeSchema } from '@/lib/features/pages/schema';
import { replaceFile } from '@/lib/features/pages/update-page';

export const PUT = endpoint({
  summary: "Replace a file's bytes",
  permission: 'edit',
  bodyTypes: ['*/*'],
  response: pageChangeSchema,
  handle: async ({ context, id, request }) =>
    replaceFile(context, id, await readBytes(request, MAX_FILE_MEGABYTES)),
});
