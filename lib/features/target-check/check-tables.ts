import type { Actor } from '@/lib/core/model/actor';
import { insertRows, limitTo, overwrite, selectRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';
import { allOf, sql } from '@/lib/platform/db/sql';
import type { Outcome, TargetCheckQuery, TargetResult } from './schema';

export type ResultRow = Omit<TargetResult, 'ruleId'> & { ruleId: number };

const RESULTS: Table<ResultRow> = {
  name: 'TargetResult',
  key: ['ruleId'],
  columns: {
    ruleId: 'integer',
    host: 'text',
    target: 'text',
    outcome: 'text',
    detail: 'text',
    checkedAt: 'text',
  },
};

export const RUN_ROW = { id: 1 };

/** Replaces the earlier results of the same rules. */
export function writeResults(queries: Queries, rows: readonly ResultRow[]): Promise<void> {
  return insertRows(queries, RESULTS, rows, overwrite(Object.keys(RESULTS.columns)));
}

export async function countOutcomes(
  queries: Queries,
  actor: Actor,
): Promise<Record<Outcome, number>> {
  const groups = await queries.$queryRaw<{ outcome: Outcome; count: bigint }[]>`
    SELECT "outcome", count(*) AS count FROM "TargetResult"
    WHERE ${hostScope(actor)} GROUP BY "outcome"`;
  const counts = { ok: 0, broken: 0, unknown: 0, skipped: 0 };
  for (const { outcome, count } of groups) counts[outcome] = Number(count);
  return counts;
}

export async function selectResults(
  queries: Queries,
  actor: Actor,
  { outcome, ...paging }: TargetCheckQuery,
): Promise<TargetResult[]> {
  const rows = await selectRows(queries, RESULTS, {
    where: allOf([hostScope(actor), ...(outcome ? [sql`"outcome" = ${outcome}`] : [])]),
    orderBy: sql`"ruleId"`,
    ...limitTo(paging),
  });
  return rows.map((row) => ({ ...row, ruleId: String(row.ruleId) }));
}
