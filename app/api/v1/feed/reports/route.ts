import { receiveReport, reportSchema } from '@/lib/feed/receive-report';
import { endpoint, noContent } from '@/lib/http/endpoint';

export const POST = endpoint({
  summary: "Report a site's hits and missing pages",
  permission: 'serve',
  body: reportSchema,
  status: 204,
  async handle({ context, body }) {
    await receiveReport(context, body);
    return noContent();
  },
});
