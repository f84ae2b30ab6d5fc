import { endpoint } from '@/lib/entry/http/endpoint';
import { exportRedirects } from '@/lib/features/export/export-redirects';
import { exportQuerySchema } from '@/lib/features/export/schema';

export const GET = endpoint({
  summary: 'Export redirects as a file',
  permission: 'read',
  query: exportQuerySchema,
  responseTypes: ['text/csv', 'application/json', 'text/plain'],
  handle({ context, query }) {
    const { fileName, contentType, body } = exportRedirects(context, query);
    return new Response(body, {
      headers: {
        'content-type': contentType,
        'content-disposition': `attachment; filename="${fileName}"`,
        'cache-control': 'no-store',
      },
    });
  },
});
