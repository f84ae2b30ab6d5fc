import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { withTargetUrl, type ListedRedirect } from '@/lib/core/model/target-url';
import type { Sql } from '@/lib/platform/db/sql';
import { filterCondition } from './filter-condition';
import type { ListQuery } from './filter-schema';
import { selectList } from './list-queries';

export async function listRedirects(
  context: Context,
  { sort, page, pageSize, ...filter }: ListQuery,
  among?: Sql,
): Promise<{ items: ListedRedirect[]; total: number }> {
  requirePermission(context.actor, 'read');
  const where = filterCondition(context, filter);
  const { items, total } = await selectList(context.db, { where, among, sort, page, pageSize });
  return { items: items.map((item) => withTargetUrl(context.live.current, item)), total };
}
