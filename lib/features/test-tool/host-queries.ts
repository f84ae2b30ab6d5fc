import type { Actor } from '@/lib/core/model/actor';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';

/** Those of the actor's hosts that have the most rules. */
export async function findBusiestHosts(
  queries: Queries,
  actor: Actor,
  limit: number,
): Promise<string[]> {
  const rows = await queries.$queryRaw<{ host: string }[]>`
    SELECT "host" FROM "Redirect" WHERE "host" <> '*' AND ${hostScope(actor)}
    GROUP BY "host" ORDER BY count(*) DESC, "host" LIMIT ${limit}`;
  return rows.map(({ host }) => host);
}
