import { endpoint } from '@/lib/http/endpoint';
import {
  previewRedirect,
  previewRequestSchema,
  previewSchema,
} from '@/lib/redirects/preview-redirect';

export const POST = endpoint({
  summary: 'See what saving a redirect would do',
  permission: 'edit',
  body: previewRequestSchema,
  response: previewSchema,
  handle: ({ context, body }) => previewRedirect(context, body),
});
