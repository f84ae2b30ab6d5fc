import { trimSlashes } from '@/lib/base/url-text';
import type { Context } from '@/lib/changes/context/instance';
import { splitOrigin } from '@/lib/core/engine';
import { countRows, selectRows } from '@/lib/platform/db/bulk';
import { searchable } from '@/lib/platform/db/redirect-table';
import { allOf, anyOf, contains, sql, startsWith, type Sql } from '@/lib/platform/db/sql';
import { findPlan } from './find-plan';
import {
  candidatesOf,
  inThousandths,
  ofPlan,
  PLAN_ROWS,
  targetOf,
  type StoredRow,
} from './plan-tables';
import type { Row, RowFilter, RowList, RowQuery } from './schema';

export async function listRows(context: Context, id: string, query: RowQuery): Promise<RowList> {
  // Read before the rows, so that a decision made in between counts as unseen.
  const { version } = await findPlan(context, id);
  const where = rowCondition(id, query);
  const rows = await selectRows(context.db, PLAN_ROWS, {
    where,
    orderBy: sql`"position"`,
    limit: query.pageSize,
    offset: (query.page - 1) * query.pageSize,
  });
  const total = await countRows(context.db, PLAN_ROWS.name, where);
  return { items: rows.map(describeRow), total, version };
}

export function rowCondition(planId: string, filter: RowFilter): Sql {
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

export function describeRow(row: StoredRow): Row {
  const { position: id, path, hits, state, note, problem } = row;
  const isDecided = state === 'decided';
  return {
    ...{ id, path, hits, state, note, problem },
    decision: isDecided ? row.decision : null,
    decidedBy: isDecided ? row.decidedBy : null,
    target: targetOf(row),
    candidates: candidatesOf(row),
  };
}
