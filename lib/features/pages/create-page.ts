import type { Context } from '@/lib/changes/context/instance';
import type { Page } from '@/lib/core/model/content-schema';
import { commitContent } from './commit-content';
import { getSite } from './get-site';
import { followPages } from './redirect-moves';
import type { CreatedPage, NewFile, NewPage } from './schema';
import { pathAt } from './tree';

type NewNode = Pick<Page, 'kind' | 'siteId' | 'parentId' | 'slug' | 'title' | 'published'>;

export function createPage(
  context: Context,
  { body, ...fields }: NewPage,
  { dryRun = false } = {},
): Promise<CreatedPage> {
  return createNode(context, { ...fields, kind: 'page' }, new TextEncoder().encode(body), dryRun);
}

export function createFile(
  context: Context,
  fields: NewFile,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<CreatedPage> {
  const title = fields.title ?? fields.slug;
  return createNode(context, { ...fields, kind: 'file', title }, bytes, false);
}

async function createNode(
  context: Context,
  node: NewNode,
  bytes: Uint8Array<ArrayBuffer>,
  dryRun: boolean,
): Promise<CreatedPage> {
  const { result, report } = await commitContent(context, {
    kind: 'page',
    dryRun,
    async plan(change, notes) {
      const site = await getSite(context, node.siteId, change.queries);
      const page = change.content.createPage({
        ...node,
        host: site.host,
        path: await pathAt(change.queries, site, node),
        external: false,
        externalId: null,
        ...change.content.keep(bytes),
      });
      await followPages(change, [site], notes);
      return page;
    },
    describe: ({ kind, path }) => `Created the ${kind} ${path}`,
  });
  return { ...result, ...report };
}
