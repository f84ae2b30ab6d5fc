import { hostScope } from '@/lib/access/host-scope';
import { countRows } from '@/lib/db/bulk';
import { allOf, sql, type Sql } from '@/lib/db/sql';
import type { Context } from '@/lib/instance/instance';
import { countRedirects } from '@/lib/traffic/count-redirects';
import { lastCheckedAt } from './check-all';
import { HAS_NO_EXAMPLE } from './passages';
import type { Health } from './schema';

const STANDS_FOR_MANY = sql`"enabled" AND ("match" <> 'exact' OR "conditions" <> '[]')`;

/** How the actor's redirects are doing, and how much of that is certain. */
export async function readHealth(context: Context): Promise<Health> {
  const count = (...conditions: Sql[]): Promise<number> =>
    countRows(context.db, 'Redirect', allOf([hostScope(context.actor), ...conditions]));
  return {
    counts: (await countRedirects(context)).integrity,
    byExample: await count(STANDS_FOR_MANY, sql`NOT ${HAS_NO_EXAMPLE}`),
    undecided: await count(HAS_NO_EXAMPLE),
    checkedAt: await lastCheckedAt(context),
  };
}
