import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import { listDeliveries } from '@/lib/features/webhooks/deliveries';
import { deliveriesQuerySchema, deliverySchema } from '@/lib/features/webhooks/schema';

export const GET = endpoint({
  summary: 'List the deliveries of webhooks, newest first',
  permission: 'administer',
  query: deliveriesQuerySchema,
  response: z.object({ items: z.array(deliverySchema), total: z.int() }),
  handle: ({ context, query }) => listDeliveries(context, query),
});
