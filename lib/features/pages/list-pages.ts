import type { Context } from '@/lib/changes/context/instance';
import type { Page } from '@/lib/core/model/content-schema';
import { requirePermission } from '@/lib/core/model/permissions';
import { countRows } from '@/lib/platform/db/bulk';
import { selectPages } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';
import { rowId, searchable } from '@/lib/platform/db/redirect-table';
import { allOf, contains, isAmong, sql } from '@/lib/platform/db/sql';
import type { PageQuery, TreeItem } from './schema';

/** A page that has left its outside CMS is remembered in case it returns, but not shown. */
const IS_SHOWN = sql`("published" OR NOT "external")`;

/** One level of the tree by path, or what a search finds, shortest path first. */
export async function listPages(
  { actor, db }: Context,
  { siteId, parentId, q, kind, published, page, pageSize }: PageQuery,
): Promise<{ items: TreeItem[]; total: number }> {
  requirePermission(actor, 'read');
  const conditions = [hostScope(actor), IS_SHOWN];
  if (siteId !== undefined) conditions.push(sql`"siteId" = ${rowId(siteId)}`);
  if (parentId === 'root') conditions.push(sql`"parentId" IS NULL`);
  else if (parentId !== undefined) conditions.push(sql`"parentId" = ${rowId(parentId)}`);
  if (kind !== undefined) conditions.push(sql`"kind" = ${kind}`);
  if (published !== undefined) conditions.push(sql`"published" = ${published}`);
  if (q) conditions.push(contains('searchText', searchable(q.replace(/^https?:\/\//i, ''))));

  const where = allOf(conditions);
  const orderBy = q ? sql`length("pathKey"), "pathKey", "id"` : sql`"pathKey", "id"`;
  const [pages, total] = await Promise.all([
    selectPages(db, { where, orderBy, limit: pageSize, offset: (page - 1) * pageSize }),
    countRows(db, 'Page', where),
  ]);
  const parentIds = await findParentsAmong(db, pages);
  return { items: pages.map((item) => ({ ...item, hasChildren: parentIds.has(item.id) })), total };
}

/** The ids of those pages that have children. */
export async function findParentsAmong(
  queries: Queries,
  pages: readonly Page[],
): Promise<Set<string>> {
  const ids = pages.map(({ id }) => Number(id));
  const rows = await queries.$queryRaw<{ parentId: number | bigint }[]>`
    SELECT DISTINCT "parentId" FROM "Page" WHERE ${isAmong('parentId', ids)} AND ${IS_SHOWN}`;
  return new Set(rows.map(({ parentId }) => String(parentId)));
}
