import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Queries } from '@/lib/platform/db/database';
import { scanRedirectIds } from '@/lib/platform/db/redirect-ids';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { anyOf, isAmong, sql } from '@/lib/platform/db/sql';

/** The enabled rules that have not ended by that time. */
export function scanRulesInForce(queries: Queries, at: string): AsyncGenerator<Redirect[]> {
  return scanRedirects(queries, sql`"enabled" AND ("endsAt" IS NULL OR "endsAt" > ${at})`);
}

/** The rules whose integrity a run may alter: those it found broken, and those marked so before. */
export function scanAffectedIds(
  queries: Queries,
  { ruleIds, startedAt }: { ruleIds: Iterable<string>; startedAt: string },
): AsyncGenerator<string[]> {
  const where = anyOf([
    isAmong('id', [...ruleIds].map(Number)),
    sql`"integrity" = 'broken_target'`,
    // Saved during the run, a rule may have been given one of the broken targets.
    sql`"updatedAt" >= ${startedAt}`,
  ]);
  return scanRedirectIds(queries, where);
}
