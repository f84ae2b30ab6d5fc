import { z } from 'zod';
import type { Queries } from '@/lib/platform/db/database';
import type { Sql } from '@/lib/platform/db/sql';
import { sumDailyHits } from './daily-hits-queries';

export const hitsByDaySchema = z.object({
  people: z.int().describe('In the period'),
  crawlers: z.int().describe('In the period; scripts and monitors count as crawlers'),
  days: z
    .array(z.object({ day: z.iso.date(), people: z.int(), crawlers: z.int() }))
    .describe('Every day of the period, oldest first'),
});
export type HitsByDay = z.infer<typeof hitsByDaySchema>;

/** Sums the rows of DailyHits that meet a condition. A day without any gets zeros. */
export async function sumHitsByDay(
  queries: Queries,
  period: readonly string[],
  where: Sql,
): Promise<HitsByDay> {
  const sums = await sumDailyHits(queries, period, where);
  const stored = new Map(sums.map((sum) => [sum.day, sum]));
  const days = period.map((day) => stored.get(day) ?? { day, people: 0, crawlers: 0 });
  return {
    people: days.reduce((sum, { people }) => sum + people, 0),
    crawlers: days.reduce((sum, { crawlers }) => sum + crawlers, 0),
    days,
  };
}
