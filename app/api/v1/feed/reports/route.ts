import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { receiveReport, reportSchema } from '@/lib/features/feed/receive-report';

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
