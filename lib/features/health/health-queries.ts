import { HAS_NO_EXAMPLE } from '@/lib/changes/judging/passage-table';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { countRows, limitTo } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';
import { rowId, scanRedirects, selectRedirects } from '@/lib/platform/db/redirect-table';
import { allOf, isAmong, join, sql, type Sql } from '@/lib/platform/db/sql';
import type { ProblemKind, ProblemQuery } from './schema';

const WORST_FIRST = sql`${join(INTEGRITY_STATUSES.map((status) => sql`("integrity" = ${status}) DESC`))}, "id"`;
const STANDS_FOR_MANY = sql`"enabled" AND ("match" <> 'exact' OR "conditions" <> '[]')`;

/** One page of the rules with a problem, worst first, and the number on all pages. */
export async function selectProblems(
  queries: Queries,
  actor: Actor,
  { kind, ruleId, ...paging }: ProblemQuery,
): Promise<{ redirects: Redirect[]; total: number }> {
  const only = ruleId === undefined ? [] : [sql`"id" = ${rowId(ruleId)}`];
  const where = allOf([hostScope(actor), isOfKind(kind), ...only]);
  const [redirects, total] = await Promise.all([
    selectRedirects(queries, { where, orderBy: WORST_FIRST, ...limitTo(paging) }),
    countRows(queries, 'Redirect', where),
  ]);
  return { redirects, total };
}

/** The rules that stand for many requests, of which only examples were judged. */
export function countJudgedByExample(queries: Queries, actor: Actor): Promise<number> {
  const where = allOf([hostScope(actor), STANDS_FOR_MANY, sql`NOT ${HAS_NO_EXAMPLE}`]);
  return countRows(queries, 'Redirect', where);
}

export function countWithoutExample(queries: Queries, actor: Actor): Promise<number> {
  return countRows(queries, 'Redirect', allOf([hostScope(actor), HAS_NO_EXAMPLE]));
}

/** The ids of the rules that start or end between two times. */
export async function findStartingOrEnding(
  queries: Queries,
  from: string,
  to: string,
): Promise<string[]> {
  const rows = await queries.$queryRaw<{ id: number }[]>`
    SELECT "id" FROM "Redirect" WHERE "startsAt" BETWEEN ${from} AND ${to}
    UNION SELECT "id" FROM "Redirect" WHERE "endsAt" BETWEEN ${from} AND ${to}`;
  return rows.map(({ id }) => String(id));
}

export function scanChains(queries: Queries, actor: Actor): AsyncGenerator<Redirect[]> {
  return scanRedirects(queries, sql`"integrity" = 'chain' AND ${hostScope(actor)}`);
}

export function scanByIds(queries: Queries, ids: readonly string[]): AsyncGenerator<Redirect[]> {
  return scanRedirects(queries, isAmong('id', ids.map(rowId)));
}

function isOfKind(kind: ProblemKind | undefined): Sql {
  if (kind === 'undecided') return HAS_NO_EXAMPLE;
  return kind ? sql`"integrity" = ${kind}` : sql`"integrity" <> 'ok'`;
}
