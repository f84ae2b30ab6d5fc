import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { findParentsAmong, selectShownPages } from './page-queries';
import type { PageQuery, TreeItem } from './schema';

/** One level of the tree by path, or what a search finds, shortest path first. */
export async function listPages(
  { actor, db }: Context,
  query: PageQuery,
): Promise<{ items: TreeItem[]; total: number }> {
  requirePermission(actor, 'read');
  const { pages, total } = await selectShownPages(db, actor, query);
  const parentIds = await findParentsAmong(db, pages);
  return { items: pages.map((item) => ({ ...item, hasChildren: parentIds.has(item.id) })), total };
}
