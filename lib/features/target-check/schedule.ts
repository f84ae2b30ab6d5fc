import { DAY_MS } from '@/lib/base/durations';
import { WaypostError } from '@/lib/base/errors';
import type { Context, Instance } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { whenDue } from '@/lib/platform/cluster/when-due';
import { RUN_ROW } from './check-tables';
import { checkTargets } from './check-targets';

const DAILY = { name: 'target check', periodMs: DAY_MS };

export async function checkTargetsWhenDue(instance: Instance, signal: AbortSignal): Promise<void> {
  if (!instance.live.settings.checkTargets || (await isUnderWay(instance))) return;
  await whenDue(instance.db, DAILY, () => checkTargets(instance, { signal }));
}

/** Makes the check due now. It can take hours, so it runs in the background, on any instance. */
export async function requestTargetCheck(context: Context): Promise<void> {
  requirePermission(context.actor, 'administer');
  if (!context.live.settings.checkTargets) {
    throw new WaypostError('conflict', 'The target check is off. Switch it on under Settings.');
  }
  if (await isRunning(context)) return;
  await context.db.schedule.deleteMany({ where: { name: DAILY.name } });
}

/** Under way, or about to begin. */
export async function isRunning(instance: Instance): Promise<boolean> {
  const schedule = await instance.db.schedule.findUnique({ where: { name: DAILY.name } });
  if (schedule === null) return true;
  const run = await instance.db.targetRun.findUniqueOrThrow({ where: RUN_ROW });
  const hasJustBegun =
    (run.finishedAt ?? '') < schedule.startedAt &&
    Date.now() - Date.parse(schedule.startedAt) < 60_000;
  return hasJustBegun || isUnderWay(instance);
}

async function isUnderWay({ db }: Instance): Promise<boolean> {
  const where = { busyUntil: { gt: new Date().toISOString() } };
  return (await db.targetRun.count({ where })) > 0;
}
