import { endpoint } from '@/lib/entry/http/endpoint';
import { readHealth } from '@/lib/features/health/read-health';
import { healthSchema } from '@/lib/features/health/schema';

export const GET = endpoint({
  summary: 'Count the redirects of each integrity',
  permission: 'read',
  response: healthSchema,
  handle: ({ context }) => readHealth(context),
});
