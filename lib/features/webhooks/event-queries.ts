import { ENTRIES, entryFromRow } from '@/lib/changes/record/entries-table';
import { SYSTEM_ACTOR } from '@/lib/core/model/actor';
import { isAbout, type Entry } from '@/lib/core/model/change-entry';
import { visibleEntries } from '@/lib/features/history/visibility-queries';
import { scanRows, selectRows } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { allOf, contains, sql } from '@/lib/platform/db/sql';

/** The first of the entries that the history shows for a change. */
export async function findFirstEntries(
  queries: Queries,
  changeId: number,
  limit: number,
): Promise<Entry[]> {
  const where = allOf([sql`"changeId" = ${changeId}`, visibleEntries(SYSTEM_ACTOR)]);
  const rows = await selectRows(queries, ENTRIES, { where, orderBy: sql`"position"`, limit });
  return rows.map(entryFromRow);
}

/** The entries of a change that leave a rule with a problem, a slice at a time. */
export async function* scanProblemEntries(
  queries: Queries,
  changeId: number,
): AsyncGenerator<Entry<'rule' | 'integrity'>[]> {
  // A recorded rule names its integrity only if that is not ok, so most of an import is never read.
  const where = allOf([sql`"changeId" = ${changeId}`, contains('after', '"integrity":')]);
  for await (const rows of scanRows(queries, ENTRIES, 'position', where)) {
    yield rows.map(entryFromRow).filter(isAbout('rule', 'integrity'));
  }
}
