import type { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import { redirectSchema } from '@/lib/core/model/rule-fields';
import { hitsOfRule } from '@/lib/features/statistics/daily-hits-queries';
import { hitsByDaySchema, sumHitsByDay } from '@/lib/features/statistics/hits-by-day';
import { daysOf, type Period } from '@/lib/features/statistics/period';
import { getRedirect } from './get-redirect';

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
  const byDay = await sumHitsByDay(context.db, daysOf(period, now), hitsOfRule(id));
  return { hits, lastHitAt, ...byDay };
}
