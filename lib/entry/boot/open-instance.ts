import { Mutex } from 'async-mutex';
import { pino } from 'pino';
import { HOUR_MS } from '@/lib/base/durations';
import type { Instance } from '@/lib/changes/context/instance';
import { catchUp, loadSnapshot } from '@/lib/changes/replay/follow-feed';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { HitBuffer } from '@/lib/core/runtime/hit-buffer';
import { LiveRules } from '@/lib/core/runtime/live-rules';
import { NotFoundBuffer } from '@/lib/core/runtime/not-found-buffer';
import { loadAuthSecret } from '@/lib/features/access/auth-secret';
import { runUpkeepWhenDue } from '@/lib/features/clean-up/daily-upkeep';
import { forgetOldConnections, storeConnections } from '@/lib/features/feed/connections';
import { forgetOldReports } from '@/lib/features/feed/receive-report';
import { checkWhenDue } from '@/lib/features/health/check-all';
import { retireResolvedWhenDue } from '@/lib/features/not-found/retire-resolved';
import { storeBufferedNotFound } from '@/lib/features/not-found/store-not-found';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { checkTargetsWhenDue } from '@/lib/features/target-check/schedule';
import { sendWebhooks } from '@/lib/features/webhooks/send-webhooks';
import { NO_SIGNAL, openChangeSignal } from '@/lib/platform/cluster/change-signal';
import type { Config } from '@/lib/platform/config/config';
import { Batches } from '@/lib/platform/db/batches';
import type { Database } from '@/lib/platform/db/database';
import { openDatabase } from '@/lib/platform/db/open-database';
import { loadHooks } from './load-hooks';
import { repeat, type Job } from './repeat';

/**
 * Migrates the database, loads the rules and starts the background work. A database that is
 * passed in is used as it is, and left open.
 */
export async function openInstance(config: Config, openDb?: Database): Promise<Instance> {
  const log = pino({ level: config.logLevel, base: null });
  const hooks = await loadHooks(config, log);
  const db = openDb ?? (await openDatabase(config));
  const live = new LiveRules(DEFAULT_SETTINGS);
  const instance: Instance = {
    config,
    db,
    live,
    ownHosts: new Set(),
    revisionLock: new Mutex(),
    signal: NO_SIGNAL,
    hits: new HitBuffer(),
    suggesters: new Map(),
    connections: new Map(),
    hitBatches: new Batches(),
    notFound: new NotFoundBuffer(live),
    notFoundBatches: new Batches(),
    hooks,
    log,
    authSecret: await loadAuthSecret(config, db),
    async close() {
      await instance.signal.close();
      await Promise.all(stops.map((stop) => stop()));
      await storeHits(instance)
        .finally(() => storeBufferedNotFound(instance))
        .finally(() => (openDb ? undefined : instance.db.$disconnect()));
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
    { purpose: 'store connections', intervalMs: 2000, run: () => storeConnections(instance) },
    {
      purpose: 'forget old connections',
      intervalMs: HOUR_MS,
      run: () => forgetOldConnections(instance),
    },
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
