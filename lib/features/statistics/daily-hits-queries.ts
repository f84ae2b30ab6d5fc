import type { DayOfHits } from '@/lib/core/model/hits';
import type { Queries } from '@/lib/platform/db/database';
import { sql, type Sql } from '@/lib/platform/db/sql';

export function isWithin(days: readonly string[]): Sql {
  return sql`"day" BETWEEN ${days[0]} AND ${days.at(-1)}`;
}

export function hitsOfRule(ruleId: string): Sql {
  return sql`"ruleId" = ${Number(ruleId)}`;
}

/** One sum for each of these days that has hits which meet the condition. */
export async function sumDailyHits(
  queries: Queries,
  days: readonly string[],
  where: Sql,
): Promise<DayOfHits[]> {
  const rows = await queries.$queryRaw<{ day: string; people: bigint; crawlers: bigint }[]>`
    SELECT "day", sum("people") AS "people", sum("crawlers") AS "crawlers" FROM "DailyHits"
    WHERE ${isWithin(days)} AND ${where} GROUP BY "day"`;
  return rows.map(({ day, people, crawlers }) => ({
    day,
    people: Number(people),
    crawlers: Number(crawlers),
  }));
}
