import { endpoint } from '@/lib/entry/http/endpoint';
import { sendTestEvent } from '@/lib/features/webhooks/deliveries';
import { deliverySchema } from '@/lib/features/webhooks/schema';

export const POST = endpoint({
  summary: 'Send a test event, and wait for the answer',
  permission: 'administer',
  response: deliverySchema,
  handle: ({ context, id }) => sendTestEvent(context, id),
});
