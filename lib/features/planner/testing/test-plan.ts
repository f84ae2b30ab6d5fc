import type { Context } from '@/lib/changes/context/instance';
import { applyPlan } from '../apply-plan';
import { createPlan } from '../create-plan';
import { decide } from '../decide';
import { getPlan } from '../get-plan';
import { listRows } from '../list-rows';
import {
  applyOptionsSchema,
  type ApplyOptions,
  type ApplyReport,
  type DecisionResult,
  type NewPlan,
  type Plan,
  type Row,
} from '../schema';

export function listOf(lines: readonly string[]): Blob[] {
  return lines.length > 0 ? [new Blob([lines.join('\n')])] : [];
}

export interface TestPlan {
  id: string;
  read(): Promise<Plan>;
  /** By old path. */
  rows(): Promise<Record<string, Row>>;
  /** A path, or `gone`, `leave` or `reset`. */
  decide(path: string, choice: string): Promise<DecisionResult>;
  apply(options?: Partial<ApplyOptions>): Promise<ApplyReport>;
}

/** A plan for example.com, unless told otherwise. */
export async function makePlan(
  context: Context,
  oldUrls: readonly string[],
  newUrls: readonly string[],
  options: NewPlan = {},
): Promise<TestPlan> {
  const files = { old: listOf(oldUrls), new: listOf(newUrls) };
  const { id } = await createPlan(context, files, { oldHost: 'example.com', ...options });
  const list = (): ReturnType<typeof listRows> =>
    listRows(context, id, { page: 1, pageSize: 1000 });
  return {
    id,
    read: () => getPlan(context, id),
    rows: async () => Object.fromEntries((await list()).items.map((row) => [row.path, row])),
    async decide(path, choice) {
      const { items, version } = await list();
      const ids = items.filter((row) => row.path === path).map((row) => row.id);
      if (ids.length !== 1) throw new Error(`${path} is not in the plan.`);
      const action = (['gone', 'leave', 'reset'] as const).find((name) => name === choice);
      const what = action ? { action } : { action: 'redirect' as const, target: choice };
      return decide(context, id, { ...what, ids, version });
    },
    apply: (given = {}) => applyPlan(context, id, applyOptionsSchema.parse(given)),
  };
}
