import { endpoint } from '@/lib/http/endpoint';
import { periodSchema } from '@/lib/traffic/period';
import { readTraffic, trafficSchema } from '@/lib/traffic/read-traffic';

export const GET = endpoint({
  summary: 'Read the hits by day and the most used redirects',
  permission: 'read',
  query: periodSchema,
  response: trafficSchema,
  handle: ({ context, query }) => readTraffic(context, query),
});
