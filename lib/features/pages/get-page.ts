import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import type { Page } from '@/lib/core/model/content-schema';
import { requirePermission } from '@/lib/core/model/permissions';
import { requireHost } from '@/lib/core/model/rule-limits';
import { findPages, readContent } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';
import type { PageDetails } from './schema';
import { toTreeItems } from './tree-items';

export async function getPage(
  { actor, db }: Context,
  id: string,
  queries: Queries = db,
): Promise<Page> {
  requirePermission(actor, 'read');
  const [page] = await findPages(queries, 'id', [id]);
  if (!page) {
    throw new WaypostError('not_found', 'There is no such page or file. It may have been deleted.');
  }
  requireHost(actor, page.host);
  return page;
}

export async function getPageDetails(context: Context, id: string): Promise<PageDetails> {
  const { db } = context;
  const page = await getPage(context, id);
  const ancestors: Page[] = [];
  // Moves made during this walk could lead it in a loop.
  for (let next = page.parentId; next !== null && !ancestors.some((seen) => seen.id === next);) {
    const [parent] = await findPages(db, 'id', [next]);
    if (parent) ancestors.unshift(parent);
    next = parent?.parentId ?? null;
  }
  const bytes = await readContent(db, page.kind === 'page' ? page.contentHash : null);
  const [{ hasChildren = false, hiddenBy = null } = {}] = await toTreeItems(context, [page]);
  return { ...page, hasChildren, hiddenBy, ancestors, body: new TextDecoder().decode(bytes) };
}

/** The page, if it may be changed here and is still as the editor saw it. */
export async function getEditablePage(
  context: Context,
  id: string,
  version: number | undefined,
  queries: Queries,
): Promise<Page> {
  const page = await getPage(context, id, queries);
  if (page.external) {
    const message = 'This page belongs to an outside CMS. Change it there, and sync again.';
    throw new WaypostError('conflict', message);
  }
  if (version !== undefined && version !== page.version) {
    const message = `${page.updatedBy} changed this ${page.kind} after you opened it.`;
    throw new WaypostError('stale_version', message, { context: { current: page } });
  }
  return page;
}
