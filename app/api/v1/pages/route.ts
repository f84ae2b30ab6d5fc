import { z } from 'zod';
import { createPage } from '@/lib/content/create-page';
import { listPages } from '@/lib/content/list-pages';
import {
  createdPageSchema,
  dryRunSchema,
  newPageSchema,
  pageQuerySchema,
  treeItemSchema,
} from '@/lib/content/schema';
import { endpoint } from '@/lib/http/endpoint';

export const GET = endpoint({
  summary: 'List or search pages and files',
  permission: 'read',
  query: pageQuerySchema,
  response: z.object({ items: z.array(treeItemSchema), total: z.int() }),
  handle: ({ context, query }) => listPages(context, query),
});

export const POST = endpoint({
  summary: 'Create a page',
  permission: 'edit',
  query: dryRunSchema,
  body: newPageSchema,
  response: createdPageSchema,
  status: 201,
  handle: ({ context, body, query }) => createPage(context, body, query),
});
