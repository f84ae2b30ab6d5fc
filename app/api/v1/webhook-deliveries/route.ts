import { z } from 'zod';
import { endpoint } from '@/lib/http/endpoint';
import { listDeliveries } from '@/lib/webhooks/deliveries';
import { deliveriesQuerySchema, deliverySchema } from '@/lib/webhooks/schema';

export const GET = endpoint({
  summary: 'List the deliveries of webhooks, newest first',
  permission: 'administer',
  query: deliveriesQuerySchema,
  response: z.object({ items: z.array(deliverySchema), total: z.int() }),
  handle: ({ context, query }) => listDeliveries(context, query),
});
