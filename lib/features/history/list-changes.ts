import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { countChanges, selectChanges } from './change-queries';
import { presentChanges } from './present-changes';
import type { ChangesQuery, HistoryChange } from './schema';

export async function listChanges(
  context: Context,
  query: ChangesQuery,
): Promise<{ items: HistoryChange[]; total: number }> {
  const { actor, db } = context;
  requirePermission(actor, 'read');
  const [items, total] = await Promise.all([
    selectChanges(db, actor, query).then((rows) => presentChanges(context, rows, query.ruleId)),
    countChanges(db, actor, query),
  ]);
  return { items, total };
}
