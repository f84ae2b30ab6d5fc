import type { Actor } from '@/lib/core/model/actor';
import { isWithin } from '@/lib/features/statistics/daily-hits-queries';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';
import { sql, type Sql } from '@/lib/platform/db/sql';

/** A deleted rule's visits still happened, but their host is unknown: only "all hosts" sees them. */
export function visibleHits(actor: Actor): Sql {
  if (actor.hosts.length === 0) return sql`TRUE`;
  return sql`"ruleId" IN (SELECT "id" FROM "Redirect" WHERE "hits" > 0 AND ${hostScope(actor)})`;
}

/** Narrows a ranking by all-time hits: to so many rules with the most, or to those with enough. */
type Candidates = { top: number } | { minHits: number };

/** The rules on the actor's hosts that had the most hits on these days, best first. */
export async function rankRules(
  queries: Queries,
  actor: Actor,
  days: readonly string[],
  { among, limit }: { among: Candidates; limit: number },
): Promise<{ id: string; hits: number }[]> {
  const used = sql`
    SELECT "id" FROM "Redirect" WHERE ${hostScope(actor)} AND "lastHitAt" >= ${days[0]}`;
  const candidates =
    'top' in among
      ? sql`${used} ORDER BY "hits" DESC LIMIT ${among.top}`
      : sql`${used} AND "hits" >= ${among.minHits}`;
  const rows = await queries.$queryRaw<{ ruleId: number; total: bigint }[]>`
    SELECT "ruleId", sum("people" + "crawlers") AS "total" FROM "DailyHits"
    WHERE "ruleId" IN (${candidates}) AND ${isWithin(days)}
    GROUP BY "ruleId" ORDER BY "total" DESC, "ruleId" LIMIT ${limit}`;
  return rows.map(({ ruleId, total }) => ({ id: String(ruleId), hits: Number(total) }));
}
