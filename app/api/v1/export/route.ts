import { exportQuerySchema } from '@/lib/export/export-query';
import { exportRedirects } from '@/lib/export/export-redirects';
import { endpoint } from '@/lib/http/endpoint';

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
