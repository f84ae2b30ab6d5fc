import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { countRows } from '@/lib/platform/db/bulk';
import { allOf, sql } from '@/lib/platform/db/sql';
import { findChanges } from './find-changes';
import { aboutRule } from './find-entries';
import type { ChangesQuery, HistoryChange } from './schema';
import { visibleChanges, visibleEntries } from './visibility';

export async function listChanges(
  context: Context,
  { ruleId, kind, person, page, pageSize }: ChangesQuery,
): Promise<{ items: HistoryChange[]; total: number }> {
  const { actor, db } = context;
  requirePermission(actor, 'read');
  const conditions = [
    ruleId === undefined
      ? visibleChanges(actor)
      : sql`"id" IN (SELECT "changeId" FROM "ChangeEntry"
          WHERE ${aboutRule(ruleId)} AND ${visibleEntries(actor)})`,
  ];
  if (kind !== undefined) conditions.push(sql`"kind" = ${kind}`);
  if (person !== undefined) conditions.push(sql`${person} IN ("actorName", "actorId")`);
  const where = allOf(conditions);
  const [items, total] = await Promise.all([
    findChanges(context, { where, limit: pageSize, offset: (page - 1) * pageSize }, ruleId),
    countRows(db, 'Change', where),
  ]);
  return { items, total };
}
