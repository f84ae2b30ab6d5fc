import { anyOf, contains, endsWith, sql, startsWith, type Sql } from '@/lib/db/sql';
import type { Actor } from './actor';

/** `mayUseHost` as a condition on a table's `host` column. */
export function hostScope(actor: Actor): Sql {
  if (actor.hosts.length === 0) return sql`TRUE`;
  return anyOf(
    actor.hosts.flatMap((allowed) =>
      allowed.startsWith('*.') && !allowed.includes(':')
        ? [endsWith('host', allowed.slice(1)), contains('host', `${allowed.slice(1)}:`)]
        : [sql`"host" = ${allowed}`, startsWith('host', `${allowed}:`)],
    ),
  );
}
