import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import type { HistoryFacets } from './schema';
import { visibleChanges } from './visibility';

/** The kinds of change and the people in the history, for its filters to offer. */
export async function listHistoryFacets({ actor, db }: Context): Promise<HistoryFacets> {
  requirePermission(actor, 'read');
  const pairs = await db.$queryRaw<{ kind: string; actorName: string }[]>`
    SELECT DISTINCT "kind", "actorName" FROM "Change" WHERE ${visibleChanges(actor)}`;
  return {
    kinds: [...new Set(pairs.map(({ kind }) => kind))].sort(),
    people: [...new Set(pairs.map(({ actorName }) => actorName))].sort(),
  };
}
