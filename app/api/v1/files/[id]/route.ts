import { MAX_FILE_MEGABYTES, pageChangeSchema } from '@/lib/content/schema';
import { replaceFile } from '@/lib/content/update-page';
import { endpoint } from '@/lib/http/endpoint';
import { readBytes } from '@/lib/http/read-json';

export const PUT = endpoint({
  summary: "Replace a file's bytes",
  permission: 'edit',
  bodyTypes: ['*/*'],
  response: pageChangeSchema,
  handle: async ({ context, id, request }) =>
    replaceFile(context, id, await readBytes(request, MAX_FILE_MEGABYTES)),
});
