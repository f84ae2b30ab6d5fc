import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { withTargetUrl, type ListedRedirect } from '@/lib/core/model/target-url';
import { countRows } from '@/lib/platform/db/bulk';
import { selectRedirects } from '@/lib/platform/db/redirect-table';
import { allOf, identifier, sql, type Sql } from '@/lib/platform/db/sql';
import { filterCondition } from './filter-condition';
import type { ListQuery } from './filter-schema';

export async function listRedirects(
  context: Context,
  { sort, page, pageSize, ...filter }: ListQuery,
  among: Sql = sql`TRUE`,
): Promise<{ items: ListedRedirect[]; total: number }> {
  requirePermission(context.actor, 'read');
  const where = allOf([filterCondition(context, filter), among]);
  // Sorting ids, and only then reading the page's rows, is several times as fast as sorting rows.
  const idsOfPage = sql`
    SELECT "id" FROM "Redirect" WHERE ${where}
    ORDER BY ${orderBy(sort)} LIMIT ${pageSize} OFFSET ${(page - 1) * pageSize}`;
  const selection = { where: sql`"id" IN (${idsOfPage})`, orderBy: orderBy(sort), limit: pageSize };
  const [items, total] = await Promise.all([
    selectRedirects(context.db, selection),
    countRows(context.db, 'Redirect', where),
  ]);
  return { items: items.map((item) => withTargetUrl(context.live.current, item)), total };
}

/** The id breaks ties, so that no rule shows on two pages or on none. */
function orderBy(sort: ListQuery['sort']): Sql {
  const field = sort.replace(/^-/, '');
  const isDescending = field !== sort;
  if (field === 'id') return isDescending ? sql`"id" DESC` : sql`"id"`;
  const column = identifier(field);
  return isDescending
    ? sql`${column} DESC NULLS LAST, "id" DESC`
    : sql`${column} NULLS FIRST, "id"`;
}
