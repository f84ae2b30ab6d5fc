import { entryFromRow, type EntryRow } from '@/lib/changes/record/entries-table';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';
import type { Queries } from '@/lib/platform/db/database';
import { allOf, sql, type Sql } from '@/lib/platform/db/sql';
import { daysBefore } from './days-before';

/** The rules among `filtered` that meet the criteria for age, hits and expiry. */
export async function meetsCriteria(
  queries: Queries,
  { days, idleDays, maxHits, expired }: Criteria,
  { filtered, countHits, now }: { filtered: Sql; countHits: boolean; now: number },
): Promise<Sql> {
  const conditions = [filtered];
  if (days > 0) conditions.push(sql`"createdAt" <= ${daysBefore(now, days)}`);
  if (idleDays > 0) conditions.push(await idleSince(queries, daysBefore(now, idleDays)));
  if (maxHits !== undefined) conditions.push(sql`"hits" <= ${maxHits}`);
  // Where nothing is counted, a lack of hits says nothing.
  if (idleDays > 0 || maxHits !== undefined) {
    conditions.push(countHits ? sql`"countHits"` : sql`FALSE`);
  }
  if (expired !== undefined) {
    const hasEnded = sql`("endsAt" IS NOT NULL AND "endsAt" <= ${new Date(now).toISOString()})`;
    conditions.push(expired ? hasEnded : sql`NOT ${hasEnded}`);
  }
  return allOf(conditions);
}

/**
 * The rules that are known to have had no hit since then. That takes counting all along, so any
 * edit, which may have switched on the rule or its counting, starts the time anew; so does a reset.
 */
async function idleSince(queries: Queries, since: string): Promise<Sql> {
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
