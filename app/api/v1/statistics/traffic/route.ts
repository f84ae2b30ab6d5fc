import { endpoint } from '@/lib/entry/http/endpoint';
import { readTraffic, trafficSchema } from '@/lib/features/dashboard/read-traffic';
import { periodSchema } from '@/lib/features/statistics/period';

export const GET = endpoint({
  summary: 'Read the hits by day and the most used redirects',
  permission: 'read',
  query: periodSchema,
  response: trafficSchema,
  handle: ({ context, query }) => readTraffic(context, query),
});
