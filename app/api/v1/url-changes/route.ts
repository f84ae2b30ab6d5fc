import { changeUrl } from '@/lib/content/change-url';
import { urlChangeSchema } from '@/lib/content/outside-schema';
import { contentReportSchema, dryRunSchema } from '@/lib/content/schema';
import { endpoint } from '@/lib/http/endpoint';

export const POST = endpoint({
  summary: 'Report that a URL has changed. Safe to repeat',
  permission: 'edit',
  query: dryRunSchema,
  body: urlChangeSchema,
  response: contentReportSchema,
  handle: ({ context, body, query }) => changeUrl(context, body, query),
});
