import { DAY_MS } from '@/lib/base/durations';
import type { Instance } from '@/lib/changes/context/instance';
import { SYSTEM_ACTOR } from '@/lib/core/model/actor';
import { whenDue } from '@/lib/platform/cluster/when-due';
import { applyRetention } from './apply-retention';
import { cleanUp } from './clean-up';

/** Retention, and the clean-up if it is switched on: each once a day, on one of the instances. */
export async function runUpkeepWhenDue(instance: Instance, now = Date.now()): Promise<void> {
  const { db, live, log } = instance;
  const daily = { periodMs: DAY_MS, now };
  await whenDue(db, { name: 'retention', ...daily }, () => applyRetention(instance, now));
  if (!live.settings.cleanUpDaily) return;
  await whenDue(db, { name: 'clean-up', ...daily }, async () => {
    const request = { ...live.settings.cleanUpCriteria, dryRun: false };
    const { count, changeId } = await cleanUp({ ...instance, actor: SYSTEM_ACTOR }, request, now);
    log.info({ count, changeId }, 'Ran the daily clean-up');
  });
}
