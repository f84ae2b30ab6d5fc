import { endpoint } from '@/lib/http/endpoint';
import { readHealth } from '@/lib/integrity/read-health';
import { healthSchema } from '@/lib/integrity/schema';

export const GET = endpoint({
  summary: 'Count the redirects of each integrity',
  permission: 'read',
  response: healthSchema,
  handle: ({ context }) => readHealth(context),
});
