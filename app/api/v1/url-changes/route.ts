import { endpoint } from '@/lib/entry/http/endpoint';
import { changeUrl } from '@/lib/features/pages/change-url';
import { urlChangeSchema } from '@/lib/features/pages/outside-schema';
import { contentReportSchema, dryRunSchema } from '@/lib/features/pages/schema';

export const POST = endpoint({
  summary: 'Report that a URL has changed. Safe to repeat',
  permission: 'edit',
  query: dryRunSchema,
  body: urlChangeSchema,
  response: contentReportSchema,
  handle: ({ context, body, query }) => changeUrl(context, body, query),
});
