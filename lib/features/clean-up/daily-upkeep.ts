import { DAY_MS } from '@/lib/base/durations';
import type { Context, Instance } from '@/lib/changes/context/instance';
import { SYSTEM_ACTOR } from '@/lib/core/model/actor';
import { requirePermission } from '@/lib/core/model/permissions';
import { dueAt, lastStart, whenDue, type Job } from '@/lib/platform/cluster/when-due';
import { applyRetention } from './apply-retention';
import { cleanUp } from './clean-up';
import { findDailySetUp } from './daily-queries';
import type { DailyCleanUp } from './schema';

const CLEAN_UP: Job = { name: 'clean-up', periodMs: DAY_MS };

/**
 * Retention, and the clean-up if it is switched on: each once a day, on one of the instances. The
 * clean-up is also due as soon as it is switched on again or gets other criteria.
 */
export async function runUpkeepWhenDue(instance: Instance, now = Date.now()): Promise<void> {
  const { db, live, log } = instance;
  const retention = { name: 'retention', periodMs: DAY_MS, now };
  await whenDue(db, retention, () => applyRetention(instance, now));
  if (!live.settings.cleanUpDaily) return;
  const setUp = await findDailySetUp(db, (await lastStart(db, CLEAN_UP)) ?? '');
  // An instance that has not heard of that change would delete by the criteria before it.
  if ((setUp && setUp.changeId > live.revision) || !live.settings.cleanUpDaily) return;
  await whenDue(db, { ...CLEAN_UP, requestedAt: setUp?.at, now }, async () => {
    const request = { ...live.settings.cleanUpCriteria, dryRun: false };
    const { count, changeId } = await cleanUp({ ...instance, actor: SYSTEM_ACTOR }, request, now);
    log.info({ count, changeId }, 'Ran the daily clean-up');
  });
}

export async function readDailyCleanUp(
  { actor, db, live }: Context,
  now = Date.now(),
): Promise<DailyCleanUp> {
  requirePermission(actor, 'read');
  const lastRunAt = await lastStart(db, CLEAN_UP);
  if (!live.settings.cleanUpDaily) return { lastRunAt, nextRunAt: null, isDue: false };
  const setUp = await findDailySetUp(db, lastRunAt ?? '');
  const next = Math.max(now, dueAt({ ...CLEAN_UP, requestedAt: setUp?.at }, lastRunAt));
  return { lastRunAt, nextRunAt: new Date(next).toISOString(), isDue: next === now };
}
