import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { findChange } from './change-queries';
import { selectEntries } from './entry-queries';
import { presentChanges } from './present-changes';
import { presentEntry } from './present-entry';
import type { ChangeWithEntries } from './schema';

export async function getChange(
  context: Context,
  id: string,
  paging: { page: number; pageSize: number },
): Promise<ChangeWithEntries> {
  const { actor, db } = context;
  requirePermission(actor, 'read');
  const row = await findChange(db, actor, id);
  const [change] = row ? await presentChanges(context, [row]) : [];
  if (!change) throw new WaypostError('not_found', 'There is no such change in the history.');
  const found = await selectEntries(db, actor, Number(change.id), paging);
  return { ...change, entries: found.map(({ entry }) => presentEntry(context, entry)) };
}
