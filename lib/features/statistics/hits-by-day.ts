import { z } from 'zod';
import type { Queries } from '@/lib/platform/db/database';
import { sql, type Sql } from '@/lib/platform/db/sql';

export const hitsByDaySchema = z.object({
  people: z.int().describe('In the period'),
  crawlers: z.int().describe('In the period; scripts and monitors count as crawlers'),
  days: z
    .array(z.object({ day: z.iso.date(), people: z.int(), crawlers: z.int() }))
    .describe('Every day of the period, oldest first'),
});
export type HitsByDay = z.infer<typeof hitsByDaySchema>;

export function isWithin(days: readonly string[]): Sql {
  return sql`"day" BETWEEN ${days[0]} AND ${days.at(-1)}`;
}

/** Sums the rows of DailyHits that meet a condition. A day without any gets zeros. */
export async function sumHitsByDay(
  queries: Queries,
  period: readonly string[],
  where: Sql,
): Promise<HitsByDay> {
  const rows = await queries.$queryRaw<{ day: string; people: bigint; crawlers: bigint }[]>`
    SELECT "day", sum("people") AS "people", sum("crawlers") AS "crawlers" FROM "DailyHits"
    WHERE ${isWithin(period)} AND ${where} GROUP BY "day"`;
  const stored = new Map(rows.map((row) => [row.day, row]));
  const days = period.map((day) => ({
    day,
    people: Number(stored.get(day)?.people ?? 0),
    crawlers: Number(stored.get(day)?.crawlers ?? 0),
  }));
  return {
    people: days.reduce((sum, { people }) => sum + people, 0),
    crawlers: days.reduce((sum, { crawlers }) => sum + crawlers, 0),
    days,
  };
}
