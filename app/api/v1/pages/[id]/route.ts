import { endpoint, noContent } from '@/lib/entry/http/endpoint';
import { deletePage } from '@/lib/features/pages/delete-page';
import { getPageDetails } from '@/lib/features/pages/get-page';
import {
  contentReportSchema,
  dryRunSchema,
  pageChangeSchema,
  pageDetailsSchema,
  pagePatchSchema,
  pageRemovalSchema,
} from '@/lib/features/pages/schema';
import { updatePage } from '@/lib/features/pages/update-page';

export const GET = endpoint({
  summary: 'Read a page or file, with its body and ancestors',
  permission: 'read',
  response: pageDetailsSchema,
  handle: ({ context, id }) => getPageDetails(context, id),
});

export const PATCH = endpoint({
  summary: 'Edit, rename, move, publish or unpublish a page or file',
  permission: 'edit',
  query: dryRunSchema,
  body: pagePatchSchema,
  response: pageChangeSchema,
  handle: ({ context, id, body, query }) => updatePage(context, id, body, query),
});

export const DELETE = endpoint({
  summary: 'Delete a page or file, and all below it. A dry run answers 200 with a report',
  permission: 'edit',
  query: dryRunSchema,
  body: pageRemovalSchema,
  dryRunResponse: contentReportSchema,
  status: 204,
  async handle({ context, id, body, query }) {
    const report = await deletePage(context, id, body, query);
    return query.dryRun ? report : noContent(report);
  },
});
