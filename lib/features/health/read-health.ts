import type { Context } from '@/lib/changes/context/instance';
import { HAS_NO_EXAMPLE } from '@/lib/changes/judging/passages';
import { countRedirects } from '@/lib/features/redirects/count-redirects';
import { countRows } from '@/lib/platform/db/bulk';
import { hostScope } from '@/lib/platform/db/host-scope';
import { allOf, sql, type Sql } from '@/lib/platform/db/sql';
import { lastCheckedAt } from './check-all';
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
