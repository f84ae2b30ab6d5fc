import { endpoint } from '@/lib/entry/http/endpoint';
import { readBytes } from '@/lib/entry/http/read-json';
import { createFile } from '@/lib/features/pages/create-page';
import { createdPageSchema, MAX_FILE_MEGABYTES, newFileSchema } from '@/lib/features/pages/schema';

export const POST = endpoint({
  summary: 'Upload a file into a site. The body is its bytes',
  permission: 'edit',
  query: newFileSchema,
  bodyTypes: ['*/*'],
  response: createdPageSchema,
  status: 201,
  handle: async ({ context, query, request }) =>
    createFile(context, query, await readBytes(request, MAX_FILE_MEGABYTES)),
});
