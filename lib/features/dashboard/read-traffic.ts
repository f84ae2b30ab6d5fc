import { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { hitsByDaySchema, sumHitsByDay } from '@/lib/features/statistics/hits-by-day';
import { daysOf, type Period } from '@/lib/features/statistics/period';
import { topRedirectSchema, topRedirects } from './top-redirects';
import { visibleHits } from './traffic-queries';

export const trafficSchema = hitsByDaySchema.extend({
  top: z.array(topRedirectSchema).describe('The ten most used redirects, best first'),
});
export type Traffic = z.infer<typeof trafficSchema>;

export async function readTraffic(
  context: Context,
  period: Period,
  now = Date.now(),
): Promise<Traffic> {
  requirePermission(context.actor, 'read');
  const days = daysOf(period, now);
  const [byDay, top] = await Promise.all([
    sumHitsByDay(context.db, days, visibleHits(context.actor)),
    topRedirects(context, days),
  ]);
  return { ...byDay, top };
}
