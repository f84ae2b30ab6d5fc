import type { Context } from '@/lib/changes/context/instance';
import { asLiteralTarget } from '@/lib/core/engine';
import { BYTE_ORDER_MARK, csvRow, type CsvCell } from '@/lib/core/formats/common/csv-text';
import { findPlan, type StoredPlan } from './find-plan';
import { describeRow } from './list-rows';
import { isOutside } from './new-url-queries';
import { ofPlan, scanPlanRows } from './plan-tables';
import { isNewHost, outcomeOf, type Row } from './schema';

const HEADER = ['source', 'target', 'status', 'outcome', 'suggestion', 'confidence', 'remark'];

/** Every old URL as CSV. The import reads the rows that have a target or a 410, and no other. */
export async function exportPlan(context: Context, id: string): Promise<Blob> {
  const plan = await findPlan(context, id);
  const { defaultStatus } = context.live.settings;
  const parts = [BYTE_ORDER_MARK + csvRow(HEADER)];
  for await (const rows of scanPlanRows(context.db, ofPlan(id))) {
    parts.push(rows.map((row) => csvRow(cellsOf(plan, describeRow(row), defaultStatus))).join(''));
  }
  return new Blob(parts, { type: 'text/csv; charset=utf-8' });
}

/** A site's origin lacks the port on which visitors reach it, while a path keeps that. */
function originOfTargets(plan: StoredPlan): string {
  const isOnOtherPort = isNewHost(plan, plan.oldHost) && !plan.newOrigin.endsWith(plan.oldHost);
  return isOnOtherPort ? '' : plan.newOrigin;
}

function cellsOf(plan: StoredPlan, row: Row, status: number): CsvCell[] {
  const { path, target, candidates } = row;
  const match = target === null ? undefined : candidates.find((each) => each.path === target);
  const suggestion = row.state === 'undecided' ? candidates[0] : undefined;
  return [
    `https://${plan.oldHost}${path}`,
    target &&
      asLiteralTarget(isOutside({ path: target }) ? target : originOfTargets(plan) + target),
    row.decision === 'gone' ? 410 : target && status,
    outcomeOf(row),
    suggestion?.path,
    (match ?? suggestion)?.confidence,
    row.problem ?? row.note ?? (match ?? suggestion)?.reason,
  ];
}
