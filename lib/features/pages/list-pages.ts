import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { selectShownPages } from './page-queries';
import type { PageQuery, TreeItem } from './schema';
import { toTreeItems } from './tree-items';

/** One level of the tree by path, or what a search finds, shortest path first. */
export async function listPages(
  context: Context,
  query: PageQuery,
): Promise<{ items: TreeItem[]; total: number }> {
  const { actor, db } = context;
  requirePermission(actor, 'read');
  const { pages, total } = await selectShownPages(db, actor, query);
  return { items: await toTreeItems(context, pages), total };
}
