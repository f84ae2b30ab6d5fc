import { Mutex } from 'async-mutex';
import { pino } from 'pino';
import { loadAuthSecret } from '@/lib/access/auth-secret';
import { catchUp, loadSnapshot } from '@/lib/changes/follow-feed';
import { runUpkeepWhenDue } from '@/lib/clean-up/daily-upkeep';
import { NO_SIGNAL, openChangeSignal } from '@/lib/cluster/change-signal';
import { Batches } from '@/lib/db/batches';
import { openDatabase } from '@/lib/db/open-database';
import { HOUR_MS } from '@/lib/engine/durations';
import { forgetOldReports } from '@/lib/feed/receive-report';
import { checkWhenDue } from '@/lib/integrity/check-all';
import { retireResolvedWhenDue } from '@/lib/not-found/retire-resolved';
import { storeBufferedNotFound } from '@/lib/not-found/store-not-found';
import { DEFAULT_SETTINGS } from '@/lib/rules/settings';
import { HitBuffer } from '@/lib/serving/hit-buffer';
import { LiveRules } from '@/lib/serving/live-rules';
import { NotFoundBuffer } from '@/lib/serving/not-found-buffer';
import { checkTargetsWhenDue } from '@/lib/target-check/schedule';
import { storeHits } from '@/lib/traffic/store-hits';
import { sendWebhooks } from '@/lib/webhooks/send-webhooks';
import type { Config } from './config';
import type { Instance } from './instance';
import { loadHooks } from './load-hooks';
import { repeat, type Job } from './repeat';

/** Migrates the database, loads the rules and starts the background work. */
export async function openInstance(config: Config): Promise<Instance> {
  const log = pino({ level: config.logLevel, base: null });
  const hooks = await loadHooks(config, log);
  const db = await openDatabase(config);
  const instance: Instance = {
    config,
    db,
    live: new LiveRules(DEFAULT_SETTINGS),
    revisionLock: new Mutex(),
    signal: NO_SIGNAL,
    hits: new HitBuffer(),
    suggesters: new Map(),
    hitBatches: new Batches(),
    notFound: new NotFoundBuffer(),
    notFoundBatches: new Batches(),
    hooks,
    log,
    authSecret: await loadAuthSecret(config, db),
    async close() {
      await instance.signal.close();
      await Promise.all(stops.map((stop) => stop()));
      await storeHits(instance)
        .finally(() => storeBufferedNotFound(instance))
        .finally(() => instance.db.$disconnect());
    },
  };
  await loadSnapshot(instance);
  if (config.natsUrl) {
    instance.signal = openChangeSignal(config.natsUrl, {
      // If this fails, the next poll meets the same trouble and reports it.
      onChange: () => void followChanges(instance).catch(() => undefined),
      onTrouble: (message) => instance.log.warn(message),
    });
  }
  const stops = backgroundJobs(instance).map((job) => repeat(job, instance.log));
  return instance;
}

function backgroundJobs(instance: Instance): Job[] {
  return [
    { purpose: 'forget old reports', intervalMs: HOUR_MS, run: () => forgetOldReports(instance) },
    { purpose: 'send webhooks', intervalMs: 1000, run: (stop) => sendWebhooks(instance, stop) },
    {
      purpose: 'check targets',
      intervalMs: 2000,
      run: (stop) => checkTargetsWhenDue(instance, stop),
    },
    { purpose: 'check integrity', intervalMs: 60_000, run: (stop) => checkWhenDue(instance, stop) },
    { purpose: 'clean up', intervalMs: 60_000, run: () => runUpkeepWhenDue(instance) },
    {
      purpose: 'retire resolved dead URLs',
      intervalMs: 60_000,
      run: () => retireResolvedWhenDue(instance),
    },
    { purpose: 'store hits', intervalMs: 2000, run: () => storeHits(instance) },
    { purpose: 'store dead URLs', intervalMs: 2000, run: () => storeBufferedNotFound(instance) },
    {
      purpose: 'follow changes',
      intervalMs: instance.config.pollMs,
      run: () => followChanges(instance),
    },
  ];
}

function followChanges(instance: Instance): Promise<void> {
  return instance.revisionLock.runExclusive(() => catchUp(instance));
}
