import { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import { requirePermission } from '@/lib/core/model/permissions';
import { hitsByDaySchema, sumHitsByDay } from '@/lib/features/statistics/hits-by-day';
import { daysOf, type Period } from '@/lib/features/statistics/period';
import { hostScope } from '@/lib/platform/db/host-scope';
import { sql, type Sql } from '@/lib/platform/db/sql';
import { topRedirectSchema, topRedirects } from './top-redirects';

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

/** A deleted rule's visits still happened, but their host is unknown: only "all hosts" sees them. */
function visibleHits(actor: Actor): Sql {
  if (actor.hosts.length === 0) return sql`TRUE`;
  return sql`"ruleId" IN (SELECT "id" FROM "Redirect" WHERE "hits" > 0 AND ${hostScope(actor)})`;
}
