import { createFile } from '@/lib/content/create-page';
import { createdPageSchema, MAX_FILE_MEGABYTES, newFileSchema } from '@/lib/content/schema';
import { endpoint } from '@/lib/http/endpoint';
import { readBytes } from '@/lib/http/read-json';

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
