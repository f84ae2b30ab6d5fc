import { countOf } from '@/lib/base/count-of';
import type { Context } from '@/lib/changes/context/instance';
import { findChangesThatCreatedRules, type ChangeRow } from './change-queries';
import { findEntriesOfChanges, tallyEntries } from './entry-queries';
import { presentEntry } from './present-entry';
import type { HistoryChange, HistoryEntry } from './schema';
import { seesAllHosts } from './visibility-queries';

type ScopedRow = ChangeRow & { partial: boolean };

const CONTENT_KINDS = ['page', 'site', 'sync'];

/** Changes as the actor may see them. With a rule, each comes with its entry for it. */
export async function presentChanges(
  context: Context,
  stored: ChangeRow[],
  ruleId?: string,
): Promise<HistoryChange[]> {
  const { actor, db } = context;
  const rows = await withinHosts(context, stored);
  const ids = rows.filter(({ count }) => ruleId !== undefined || count === 1).map(({ id }) => id);
  const found = await findEntriesOfChanges(db, actor, ids, ruleId);
  const entries = new Map(
    found.map(({ changeId, entry }) => [changeId, presentEntry(context, entry)]),
  );
  const contentIds = rows.filter(({ kind }) => CONTENT_KINDS.includes(kind)).map(({ id }) => id);
  const withRedirects = await findChangesThatCreatedRules(db, contentIds);

  return rows.map((row) => {
    const entry = entries.get(row.id) ?? null;
    return {
      ...row,
      id: String(row.id),
      summary: row.partial ? summaryOfPart(row, entry) : row.summary,
      hasAutomaticRedirects: withRedirects.has(row.id),
      revertsId: row.revertsId?.toString() ?? null,
      revertedById: row.revertedById?.toString() ?? null,
      entry,
    };
  });
}

/** Counts only the entries on the actor's hosts. */
async function withinHosts({ actor, db }: Context, rows: ChangeRow[]): Promise<ScopedRow[]> {
  if (seesAllHosts(actor)) return rows.map((row) => ({ ...row, partial: false }));
  const ids = rows.map(({ id }) => id);
  const tallies = await tallyEntries(db, actor, ids);
  return rows.map((row) => {
    const { visible = 0, whole = 0 } = tallies.get(row.id) ?? {};
    return { ...row, count: visible, partial: whole < row.count };
  });
}

/** The stored summary may name or count the rules of other hosts, so it is not used. */
function summaryOfPart({ kind, count }: ChangeRow, entry: HistoryEntry | null): string {
  const only = count === 1 ? entry : null;
  if (only?.withheld === 'after') return `Moved ${only.label} to another host`;
  if (only?.withheld === 'before') return `Moved ${only.label} here from another host`;
  const verbs: Record<string, string> = { import: 'Imported', revert: 'Undid a change to' };
  const things = countOf(count, kind === 'ignore' ? 'dead URL' : 'redirect');
  return `${verbs[kind] ?? 'Changed'} ${only?.label ?? things}`;
}
