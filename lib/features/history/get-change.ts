import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { rowId } from '@/lib/platform/db/redirect-table';
import { sql } from '@/lib/platform/db/sql';
import { findChanges } from './find-changes';
import { findEntries } from './find-entries';
import type { ChangeWithEntries } from './schema';
import { visibleChanges } from './visibility';

export async function getChange(
  context: Context,
  id: string,
  { page, pageSize }: { page: number; pageSize: number },
): Promise<ChangeWithEntries> {
  requirePermission(context.actor, 'read');
  const where = sql`"id" = ${rowId(id)} AND ${visibleChanges(context.actor)}`;
  const [change] = await findChanges(context, { where, limit: 1 });
  if (!change) throw new WaypostError('not_found', 'There is no such change in the history.');
  const found = await findEntries(context, {
    where: sql`"changeId" = ${rowId(id)}`,
    limit: pageSize,
    offset: (page - 1) * pageSize,
  });
  return { ...change, entries: found.map(({ entry }) => entry) };
}
