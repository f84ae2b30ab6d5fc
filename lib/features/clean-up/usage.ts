import { entryFromRow, type EntryRow } from '@/lib/changes/record/entries-table';
import type { Queries } from '@/lib/platform/db/database';
import { sql, type Sql } from '@/lib/platform/db/sql';

/**
 * The rules that are known to have had no hit since then. That takes counting all along, so any
 * edit, which may have switched on the rule or its counting, starts the time anew; so does a reset.
 */
export async function idleSince(queries: Queries, since: string): Promise<Sql> {
  const recent = sql`"changeId" IN (SELECT "id" FROM "Change" WHERE "createdAt" > ${since})`;
  if (await wasCountingOff(queries, recent)) return sql`FALSE`;
  return sql`(
    coalesce("lastHitAt", "createdAt") <= ${since}
    AND ("version" = 1 OR "updatedAt" <= ${since})
    AND ("startsAt" IS NULL OR "startsAt" <= ${since})
    AND NOT EXISTS (
      SELECT 1 FROM "ChangeEntry"
      WHERE "subjectId" = "Redirect"."id" AND "subject" = 'hits' AND ${recent}))`;
}

async function wasCountingOff(queries: Queries, recent: Sql): Promise<boolean> {
  // The settings are recorded with the id 0, by which the index finds them.
  const rows = await queries.$queryRaw<EntryRow[]>`
    SELECT * FROM "ChangeEntry" WHERE "subjectId" = 0 AND "subject" = 'settings' AND ${recent}`;
  return rows
    .map(entryFromRow)
    .some((entry) => entry.subject === 'settings' && entry.before?.countHits === false);
}
