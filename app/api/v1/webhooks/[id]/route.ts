import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { webhookChangesSchema, webhookSchema } from '@/lib/features/webhooks/schema';
import { deleteWebhook, getWebhook, updateWebhook } from '@/lib/features/webhooks/webhooks';

export const GET = endpoint({
  summary: 'Read a webhook',
  permission: 'administer',
  response: webhookSchema,
  handle: ({ context, id }) => getWebhook(context, id),
});

export const PATCH = endpoint({
  summary: 'Change, pause or resume a webhook',
  permission: 'administer',
  body: webhookChangesSchema,
  response: webhookSchema,
  handle: ({ context, id, body }) => updateWebhook(context, id, body),
});

export const DELETE = endpoint({
  summary: 'Delete a webhook and its deliveries',
  permission: 'administer',
  status: 204,
  async handle({ context, id }) {
    await deleteWebhook(context, id);
    return noContent();
  },
});
