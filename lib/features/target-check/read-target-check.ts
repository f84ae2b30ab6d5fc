import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { countOutcomes, RUN_ROW, selectResults } from './check-tables';
import { isRunning } from './schedule';
import type { TargetCheck, TargetCheckQuery } from './schema';

/** The state of the check, and its latest results for the rules that the actor sees. */
export async function readTargetCheck(
  context: Context,
  query: TargetCheckQuery,
): Promise<TargetCheck> {
  const { actor, db } = context;
  requirePermission(actor, 'read');
  const state = await stateOf(context);
  const { finishedAt } = await db.targetRun.findUniqueOrThrow({ where: RUN_ROW });
  const counts = await countOutcomes(db, actor);
  const items = await selectResults(db, actor, query);
  const { outcome } = query;
  const total = outcome ? counts[outcome] : Object.values(counts).reduce((a, b) => a + b);
  return { state, finishedAt, counts, items, total };
}

async function stateOf(context: Context): Promise<TargetCheck['state']> {
  if (!context.live.settings.checkTargets) return 'off';
  return (await isRunning(context)) ? 'running' : 'idle';
}
