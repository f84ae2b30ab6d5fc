import { endpoint } from '@/lib/http/endpoint';
import { sendTestEvent } from '@/lib/webhooks/deliveries';
import { deliverySchema } from '@/lib/webhooks/schema';

export const POST = endpoint({
  summary: 'Send a test event, and wait for the answer',
  permission: 'administer',
  response: deliverySchema,
  handle: ({ context, id }) => sendTestEvent(context, id),
});
