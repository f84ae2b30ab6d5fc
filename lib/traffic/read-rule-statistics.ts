import type { z } from 'zod';
import { sql } from '@/lib/db/sql';
import type { Context } from '@/lib/instance/instance';
import { getRedirect } from '@/lib/redirects/get-redirect';
import { redirectSchema } from '@/lib/rules/schema';
import { hitsByDaySchema, sumHitsByDay } from './hits-by-day';
import { daysOf, type Period } from './period';

export const ruleStatisticsSchema = redirectSchema
  .pick({ hits: true, lastHitAt: true })
  .extend(hitsByDaySchema.shape);
export type RuleStatistics = z.infer<typeof ruleStatisticsSchema>;

export async function readRuleStatistics(
  context: Context,
  id: string,
  period: Period,
  now = Date.now(),
): Promise<RuleStatistics> {
  const { hits, lastHitAt } = await getRedirect(context, id);
  const byDay = await sumHitsByDay(context.db, daysOf(period, now), sql`"ruleId" = ${Number(id)}`);
  return { hits, lastHitAt, ...byDay };
}
