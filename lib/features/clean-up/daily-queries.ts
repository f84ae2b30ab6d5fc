import { entryFromRow, type EntryRow } from '@/lib/changes/record/entries-table';
import type { Queries } from '@/lib/platform/db/database';

/** The latest change, since that time, that switched the daily clean-up or changed its criteria. */
export async function findDailySetUp(
  queries: Queries,
  since: string,
): Promise<{ changeId: number; at: string } | undefined> {
  // The settings are recorded with the id 0, by which the index finds them.
  const rows = await queries.$queryRaw<(EntryRow & { createdAt: string })[]>`
    SELECT "ChangeEntry".*, "createdAt" FROM "ChangeEntry" JOIN "Change" ON "id" = "changeId"
    WHERE "subjectId" = 0 AND "subject" = 'settings' AND "createdAt" > ${since}
    ORDER BY "changeId" DESC`;
  const row = rows.find((each) => {
    const entry = entryFromRow(each);
    if (entry.subject !== 'settings') return false;
    const [before, after] = [entry.before, entry.after].map((settings) =>
      JSON.stringify([settings?.cleanUpDaily, settings?.cleanUpCriteria]),
    );
    return before !== after;
  });
  return row && { changeId: Number(row.changeId), at: row.createdAt };
}
