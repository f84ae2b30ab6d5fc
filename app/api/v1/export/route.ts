import { endpoint } from '@/lib/entry/http/endpoint';
import { exportRedirects, type ExportFile } from '@/lib/features/export/export-redirects';
import { exportBodySchema, exportQuerySchema } from '@/lib/features/export/schema';

export const GET = endpoint({
  summary: 'Export redirects as a file',
  permission: 'read',
  query: exportQuerySchema,
  responseTypes: ['text/csv', 'application/json', 'text/plain'],
  handle: ({ context, query }) => download(exportRedirects(context, query)),
});

export const POST = endpoint({
  summary: 'Export a long list of chosen redirects as a file',
  permission: 'read',
  body: exportBodySchema,
  responseTypes: ['text/csv', 'application/json', 'text/plain'],
  handle: ({ context, body }) => download(exportRedirects(context, body)),
});

function download({ fileName, contentType, body }: ExportFile): Response {
  return new Response(body, {
    headers: {
      'content-type': contentType,
      'content-disposition': `attachment; filename="${fileName}"`,
      'cache-control': 'no-store',
    },
  });
}
