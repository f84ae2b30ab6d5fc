import type { Actor } from '@/lib/core/model/actor';
import { hostScope } from '@/lib/platform/db/host-scope';
import { sql, type Sql } from '@/lib/platform/db/sql';

const IS_SHOWN = sql`"subject" NOT IN ('integrity', 'target')`;

export function seesAllHosts(actor: Actor): boolean {
  return actor.hosts.length === 0;
}

/** A move between hosts shows on both, each seeing its own side. */
export function visibleEntries(actor: Actor): Sql {
  if (seesAllHosts(actor)) return IS_SHOWN;
  return sql`${IS_SHOWN} AND (${hostScope(actor)} OR ${hostScope(actor, 'formerHost')})`;
}

/** Among the visible entries, those with both sides on the actor's hosts. */
export function whollyVisible(actor: Actor): Sql {
  return sql`${hostScope(actor)} AND ("formerHost" IS NULL OR ${hostScope(actor, 'formerHost')})`;
}

export function visibleChanges(actor: Actor): Sql {
  if (seesAllHosts(actor)) return sql`TRUE`;
  return sql`EXISTS (
    SELECT 1 FROM "ChangeEntry" WHERE "changeId" = "Change"."id" AND ${visibleEntries(actor)})`;
}
