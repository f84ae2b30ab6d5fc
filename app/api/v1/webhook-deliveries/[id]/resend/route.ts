import { endpoint } from '@/lib/http/endpoint';
import { resendDelivery } from '@/lib/webhooks/deliveries';
import { deliverySchema } from '@/lib/webhooks/schema';

export const POST = endpoint({
  summary: 'Send a delivery again, and wait for the answer',
  permission: 'administer',
  response: deliverySchema,
  handle: ({ context, id }) => resendDelivery(context, id),
});
