import type { DayOfHits, RuleHits } from '@/lib/core/model/hits';
import { insertRows, rowsAsTable, selectRows, type Table } from './bulk';
import type { Queries } from './database';
import { isAmong, sql } from './sql';

const DAILY_HITS: Table<DayOfHits & { ruleId: number }> = {
  name: 'DailyHits',
  key: ['ruleId', 'day'],
  columns: { ruleId: 'integer', day: 'text', people: 'integer', crawlers: 'integer' },
};

const ADD_TO_DAY = sql`
  "people" = "DailyHits"."people" + excluded."people",
  "crawlers" = "DailyHits"."crawlers" + excluded."crawlers"`;

export async function addHits(queries: Queries, additions: readonly RuleHits[]): Promise<void> {
  const totals = rowsAsTable(
    { ruleId: 'integer', hits: 'integer', at: 'text' },
    additions.map(({ ruleId, hits, lastHitAt }) => ({
      ruleId: Number(ruleId),
      hits,
      at: lastHitAt,
    })),
  );
  await queries.$executeRaw`
    UPDATE "Redirect" SET
      "hits" = "Redirect"."hits" + added."hits",
      "lastHitAt" = CASE WHEN "lastHitAt" > added."at" THEN "lastHitAt"
        ELSE coalesce(added."at", "lastHitAt") END
    FROM (
      SELECT "ruleId", sum("hits") AS "hits", max("at") AS "at" FROM (${totals}) AS totals
      GROUP BY "ruleId") AS added
    WHERE "Redirect"."id" = added."ruleId"`;
  const days = additions.flatMap(({ ruleId, days }) =>
    days.map((day) => ({ ...day, ruleId: Number(ruleId) })),
  );
  await insertRows(queries, DAILY_HITS, days, ADD_TO_DAY);
}

export async function findDailyHits(
  queries: Queries,
  ruleIds: readonly string[],
): Promise<Map<string, DayOfHits[]>> {
  const where = isAmong('ruleId', ruleIds.map(Number));
  const selection = { where, orderBy: sql`"day"`, limit: Number.MAX_SAFE_INTEGER };
  const found = new Map<string, DayOfHits[]>(ruleIds.map((id) => [id, []]));
  for (const { ruleId, ...day } of await selectRows(queries, DAILY_HITS, selection)) {
    found.get(String(ruleId))?.push(day);
  }
  return found;
}

export async function clearHits(queries: Queries, ruleIds: readonly string[]): Promise<void> {
  const ids = ruleIds.map(Number);
  await queries.$executeRaw`
    UPDATE "Redirect" SET "hits" = 0, "lastHitAt" = NULL WHERE ${isAmong('id', ids)}`;
  await queries.$executeRaw`DELETE FROM "DailyHits" WHERE ${isAmong('ruleId', ids)}`;
}
