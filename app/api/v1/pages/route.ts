import { z } from 'zod';
import { endpoint } from '@/lib/entry/http/endpoint';
import { createPage } from '@/lib/features/pages/create-page';
import { listPages } from '@/lib/features/pages/list-pages';
import {
  createdPageSchema,
  dryRunSchema,
  newPageSchema,
  pageQuerySchema,
  treeItemSchema,
} from '@/lib/features/pages/schema';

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
