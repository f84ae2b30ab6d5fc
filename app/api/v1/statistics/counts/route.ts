import { endpoint } from '@/lib/http/endpoint';
import { countRedirects, redirectCountsSchema } from '@/lib/traffic/count-redirects';

export const GET = endpoint({
  summary: 'Count the redirects: all, disabled, never hit and by integrity',
  permission: 'read',
  response: redirectCountsSchema,
  handle: ({ context }) => countRedirects(context),
});
