import type { Actor } from '@/lib/core/model/actor';
import { anyOf, contains, endsWith, identifier, sql, startsWith, type Sql } from './sql';

/** `mayUseHost` as a condition on a column that holds hosts. */
export function hostScope(actor: Actor, column = 'host'): Sql {
  if (actor.hosts.length === 0) return sql`TRUE`;
  return anyOf(
    actor.hosts.flatMap((allowed) =>
      allowed.startsWith('*.') && !allowed.includes(':')
        ? [endsWith(column, allowed.slice(1)), contains(column, `${allowed.slice(1)}:`)]
        : [sql`${identifier(column)} = ${allowed}`, startsWith(column, `${allowed}:`)],
    ),
  );
}
