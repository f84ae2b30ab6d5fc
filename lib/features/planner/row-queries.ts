import { trimSlashes } from '@/lib/base/url-text';
import { splitOrigin } from '@/lib/core/engine';
import { countRows, limitTo, selectRows } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { searchable } from '@/lib/platform/db/redirect-table';
import { allOf, anyOf, contains, isAmong, sql, startsWith, type Sql } from '@/lib/platform/db/sql';
import { inThousandths, ofPlan, PLAN_ROWS, type StoredRow } from './plan-tables';
import type { Plan, RowFilter, RowQuery, RowState } from './schema';

export function rowsAt(planId: string, positions: readonly number[]): Sql {
  return sql`${ofPlan(planId)} AND ${isAmong('position', positions)}`;
}

export function rowsMatching(planId: string, filter: RowFilter): Sql {
  const { state = 'all', q, section, minConfidence, changedIn } = filter;
  const conditions = [ofPlan(planId)];
  if (state === 'problems') conditions.push(sql`"problem" IS NOT NULL`);
  else if (state !== 'all') conditions.push(sql`"state" = ${state}`);
  if (q) conditions.push(contains('searchText', searchable(splitOrigin(q)[1])));
  if (section) {
    const start = searchable(trimSlashes(section));
    conditions.push(anyOf(['/', '?', '\n'].map((next) => startsWith('searchText', start + next))));
  }
  if (minConfidence) conditions.push(sql`"confidence" >= ${inThousandths(minConfidence)}`);
  if (changedIn !== undefined) conditions.push(sql`"version" = ${changedIn}`);
  return allOf(conditions);
}

/** One page of the rows that match, and the number on all pages. */
export async function selectPlanRows(
  queries: Queries,
  planId: string,
  query: RowQuery,
): Promise<{ rows: StoredRow[]; total: number }> {
  const where = rowsMatching(planId, query);
  const selection = { where, orderBy: sql`"position"`, ...limitTo(query) };
  const rows = await selectRows(queries, PLAN_ROWS, selection);
  return { rows, total: await countRows(queries, PLAN_ROWS.name, where) };
}

export async function countStates(queries: Queries, planId: string): Promise<Plan['counts']> {
  const groups = await queries.$queryRaw<{ state: RowState; count: bigint; problems: bigint }[]>`
    SELECT "state", count(*) AS count, count("problem") AS problems
    FROM "PlanRow" WHERE ${ofPlan(planId)} GROUP BY "state"`;
  const none = { undecided: 0, matched: 0, decided: 0, redirected: 0, unchanged: 0 };
  const counts = { ...none, all: 0, problems: 0 };
  for (const { state, count, problems } of groups) {
    counts[state] = Number(count);
    counts.all += Number(count);
    counts.problems += Number(problems);
  }
  return counts;
}
