import { endpoint } from '@/lib/entry/http/endpoint';
import {
  previewRedirect,
  previewRequestSchema,
  previewSchema,
} from '@/lib/features/redirects/preview-redirect';

export const POST = endpoint({
  summary: 'See what saving a redirect would do',
  permission: 'edit',
  body: previewRequestSchema,
  response: previewSchema,
  handle: ({ context, body }) => previewRedirect(context, body),
});
