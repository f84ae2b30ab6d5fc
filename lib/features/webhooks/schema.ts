import { z } from 'zod';
import { pagingSchema } from '@/lib/core/model/query-parameters';

export const EVENT_TYPES = ['change.made', 'integrity.found'] as const;
export type EventType = (typeof EVENT_TYPES)[number];
export const TEST_EVENT = 'webhook.test';

const NO_CONTROL_CHARACTERS = /^\P{Cc}*$/u;
const URL_ADVICE = 'Write a whole address, such as https://example.com/hooks/waypost.';

const urlSchema = z
  .string(URL_ADVICE)
  .trim()
  .max(2000)
  .regex(/^https?:\/\/[^\s\p{Cc}]+$/iu, { error: URL_ADVICE, abort: true })
  .refine((url) => URL.canParse(url), { error: URL_ADVICE, abort: true })
  .refine((url) => {
    const { username, password } = new URL(url);
    return username + password === '';
  }, 'Leave the name and password out. The receiver can check the signature instead.');

const webhookFieldsSchema = z.strictObject({
  url: urlSchema,
  description: z.string().trim().max(200).regex(NO_CONTROL_CHARACTERS, 'Write one line of text.'),
  events: z.array(z.enum(EVENT_TYPES)).min(1, 'Choose at least one kind of event.').max(10),
  enabled: z.boolean(),
});
export type WebhookFields = z.infer<typeof webhookFieldsSchema>;

export const webhookChangesSchema = webhookFieldsSchema.partial();
export const newWebhookSchema = webhookChangesSchema.required({ url: true });
export type NewWebhook = z.infer<typeof newWebhookSchema>;

export const webhookSchema = z.object({
  id: z.string(),
  ...webhookFieldsSchema.shape,
  createdAt: z.iso.datetime(),
  createdBy: z.string(),
  isFailing: z.boolean().describe('The latest attempt to reach it failed'),
});
export type Webhook = z.infer<typeof webhookSchema>;

export const createdWebhookSchema = webhookSchema.extend({
  secret: z.string().describe('Signs the events. It is shown only this once'),
});
export type CreatedWebhook = z.infer<typeof createdWebhookSchema>;

const stateSchema = z.enum(['pending', 'delivered', 'failed']);

export const deliverySchema = z.object({
  id: z.string().describe('Sent as webhook-id, the same at each attempt'),
  webhookId: z.string(),
  type: z.string(),
  summary: z.string(),
  body: z.string().describe('The JSON that is sent and signed'),
  createdAt: z.iso.datetime(),
  state: stateSchema,
  attempts: z.int(),
  nextAttemptAt: z.iso.datetime().nullable(),
  lastAttemptAt: z.iso.datetime().nullable(),
  status: z.int().nullable().describe('Of the latest answer'),
  answer: z.string().describe('The start of the latest answer, or why there was none'),
});
export type Delivery = z.infer<typeof deliverySchema>;

export const deliveriesQuerySchema = pagingSchema.extend({
  webhookId: z.uuid().optional(),
  state: stateSchema.optional(),
});
export type DeliveriesQuery = z.infer<typeof deliveriesQuerySchema>;
