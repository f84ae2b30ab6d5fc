import { endpoint } from '@/lib/entry/http/endpoint';
import { countRedirects, redirectCountsSchema } from '@/lib/features/redirects/count-redirects';

export const GET = endpoint({
  summary: 'Count the redirects: all, disabled, never hit and by integrity',
  permission: 'read',
  response: redirectCountsSchema,
  handle: ({ context }) => countRedirects(context),
});
