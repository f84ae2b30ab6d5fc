import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import {
  createdWebhookSchema,
  newWebhookSchema,
  webhookSchema,
} from '@/lib/features/webhooks/schema';
import { createWebhook, listWebhooks } from '@/lib/features/webhooks/webhooks';

export const GET = endpoint({
  summary: 'List the webhooks',
  permission: 'administer',
  response: z.object({ items: z.array(webhookSchema), total: z.int() }),
  handle: ({ context }) => listWebhooks(context),
});

export const POST = endpoint({
  summary: 'Create a webhook',
  permission: 'administer',
  body: newWebhookSchema,
  response: createdWebhookSchema,
  status: 201,
  handle: ({ context, body }) => createWebhook(context, body),
});
