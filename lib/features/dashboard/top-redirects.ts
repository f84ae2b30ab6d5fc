import { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import { listedRedirectSchema, withTargetUrl } from '@/lib/core/model/target-url';
import { isWithin } from '@/lib/features/statistics/hits-by-day';
import { hostScope } from '@/lib/platform/db/host-scope';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import { sql, type Sql } from '@/lib/platform/db/sql';

export const topRedirectSchema = z.object({
  redirect: listedRedirectSchema,
  hits: z.int().describe('In the period'),
});
export type TopRedirect = z.infer<typeof topRedirectSchema>;

const PLACES = 10;
const FAVOURITES = 100;

/**
 * The most used redirects of a period. Summing every rule's days is slow, so the all-time
 * favourites set a bar first: a rule with fewer hits ever cannot pass it within the period.
 */
export async function topRedirects(
  context: Context,
  days: readonly string[],
): Promise<TopRedirect[]> {
  const used = sql`
    SELECT "id" FROM "Redirect" WHERE ${hostScope(context.actor)} AND "lastHitAt" >= ${days[0]}`;
  const favourites = await rank(
    context,
    days,
    sql`${used} ORDER BY "hits" DESC LIMIT ${FAVOURITES}`,
  );
  const bar = favourites[PLACES - 1]?.hits ?? 1;
  const ranking = await rank(context, days, sql`${used} AND "hits" >= ${bar}`);

  const ids = ranking.map(({ id }) => id);
  const redirects = await findRedirects(context.db, ids);
  return ranking.flatMap(({ id, hits }) => {
    const redirect = redirects.find((other) => other.id === id);
    return redirect ? { redirect: withTargetUrl(context.live.current, redirect), hits } : [];
  });
}

async function rank(
  { db }: Context,
  days: readonly string[],
  candidates: Sql,
): Promise<{ id: string; hits: number }[]> {
  const rows = await db.$queryRaw<{ ruleId: number; total: bigint }[]>`
    SELECT "ruleId", sum("people" + "crawlers") AS "total" FROM "DailyHits"
    WHERE "ruleId" IN (${candidates}) AND ${isWithin(days)}
    GROUP BY "ruleId" ORDER BY "total" DESC, "ruleId" LIMIT ${PLACES}`;
  return rows.map(({ ruleId, total }) => ({ id: String(ruleId), hits: Number(total) }));
}
