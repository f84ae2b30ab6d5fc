import { endpoint } from '@/lib/entry/http/endpoint';
import { resendDelivery } from '@/lib/features/webhooks/deliveries';
import { deliverySchema } from '@/lib/features/webhooks/schema';

export const POST = endpoint({
  summary: 'Send a delivery again, and wait for the answer',
  permission: 'administer',
  response: deliverySchema,
  handle: ({ context, id }) => resendDelivery(context, id),
});
