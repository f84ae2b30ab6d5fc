import type { Context } from '@/lib/changes/context/instance';
import { findPlan } from './find-plan';
import { candidatesOf, targetOf, type StoredRow } from './plan-tables';
import { selectPlanRows } from './row-queries';
import type { Row, RowList, RowQuery } from './schema';

export async function listRows(context: Context, id: string, query: RowQuery): Promise<RowList> {
  // Read before the rows, so that a decision made in between counts as unseen.
  const { version } = await findPlan(context, id);
  const { rows, total } = await selectPlanRows(context.db, id, query);
  return { items: rows.map(describeRow), total, version };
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
