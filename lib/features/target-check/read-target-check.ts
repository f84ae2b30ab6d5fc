import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { selectRows } from '@/lib/platform/db/bulk';
import { hostScope } from '@/lib/platform/db/host-scope';
import { allOf, sql } from '@/lib/platform/db/sql';
import { isRunning } from './schedule';
import type { Outcome, TargetCheck, TargetCheckQuery } from './schema';
import { RESULTS, RUN_ROW } from './tables';

/** The state of the check, and its latest results for the rules that the actor sees. */
export async function readTargetCheck(
  context: Context,
  { outcome, page, pageSize }: TargetCheckQuery,
): Promise<TargetCheck> {
  const { actor, db } = context;
  requirePermission(actor, 'read');
  const state = await stateOf(context);
  const { finishedAt } = await db.targetRun.findUniqueOrThrow({ where: RUN_ROW });

  const counts = { ok: 0, broken: 0, unknown: 0, skipped: 0 };
  const groups = await db.$queryRaw<{ outcome: Outcome; count: bigint }[]>`
    SELECT "outcome", count(*) AS count FROM "TargetResult"
    WHERE ${hostScope(actor)} GROUP BY "outcome"`;
  for (const group of groups) counts[group.outcome] = Number(group.count);

  const rows = await selectRows(db, RESULTS, {
    where: allOf([hostScope(actor), ...(outcome ? [sql`"outcome" = ${outcome}`] : [])]),
    orderBy: sql`"ruleId"`,
    limit: pageSize,
    offset: (page - 1) * pageSize,
  });
  const items = rows.map((row) => ({ ...row, ruleId: String(row.ruleId) }));
  const total = outcome ? counts[outcome] : Object.values(counts).reduce((a, b) => a + b);
  return { state, finishedAt, counts, items, total };
}

async function stateOf(context: Context): Promise<TargetCheck['state']> {
  if (!context.live.settings.checkTargets) return 'off';
  return (await isRunning(context)) ? 'running' : 'idle';
}
