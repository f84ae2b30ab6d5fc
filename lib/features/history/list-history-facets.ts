import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { findKindsAndAuthors } from './change-queries';
import type { HistoryFacets } from './schema';

/** The kinds of change and the people in the history, for its filters to offer. */
export async function listHistoryFacets({ actor, db }: Context): Promise<HistoryFacets> {
  requirePermission(actor, 'read');
  const pairs = await findKindsAndAuthors(db, actor);
  return {
    kinds: [...new Set(pairs.map(({ kind }) => kind))].sort(),
    people: [...new Set(pairs.map(({ actorName }) => actorName))].sort(),
  };
}
