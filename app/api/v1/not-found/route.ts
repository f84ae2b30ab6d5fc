import { endpoint } from '@/lib/http/endpoint';
import {
  listNotFound,
  notFoundListSchema,
  notFoundQuerySchema,
} from '@/lib/not-found/list-not-found';

export const GET = endpoint({
  summary: 'List the addresses that sites reported as not found',
  permission: 'read',
  query: notFoundQuerySchema,
  response: notFoundListSchema,
  handle: ({ context, query }) => listNotFound(context, query),
});
