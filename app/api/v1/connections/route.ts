import { endpoint } from '@/lib/entry/http/endpoint';
import { listConnections } from '@/lib/features/feed/connections';
import { connectionListSchema } from '@/lib/features/feed/schema';

export const GET = endpoint({
  summary: 'List the gateways and sites that follow the feed',
  permission: 'administer',
  response: connectionListSchema,
  handle: ({ context }) => listConnections(context),
});
