import { Mutex } from 'async-mutex';
import { pino } from 'pino';
import { loadAuthSecret } from '@/lib/access/auth-secret';
import { catchUp, loadSnapshot } from '@/lib/changes/follow-feed';
import { openDatabase } from '@/lib/db/open-database';
import { DEFAULT_SETTINGS } from '@/lib/rules/settings';
import { HitBuffer } from '@/lib/serving/hit-buffer';
import { LiveRules } from '@/lib/serving/live-rules';
import { storeHits } from '@/lib/traffic/store-hits';
import type { Config } from './config';
import type { Instance } from './instance';
import { repeat, type Job } from './repeat';

/** Migrates the database, loads the rules and starts the background work. */
export async function openInstance(config: Config): Promise<Instance> {
  const instance: Instance = {
    config,
    db: await openDatabase(config),
    live: new LiveRules(DEFAULT_SETTINGS),
    revisionLock: new Mutex(),
    hits: new HitBuffer(),
    log: pino({ level: config.logLevel, base: null }),
    authSecret: await loadAuthSecret(config),
    async close() {
      await Promise.all(stops.map((stop) => stop()));
      await storeHits(instance).finally(() => instance.db.$disconnect());
    },
  };
  await loadSnapshot(instance);
  const stops = backgroundJobs(instance).map((job) => repeat(job, instance.log));
  return instance;
}

function backgroundJobs(instance: Instance): Job[] {
  return [
    { purpose: 'store hits', intervalMs: 2000, run: () => storeHits(instance) },
    {
      purpose: 'follow changes',
      intervalMs: 1000,
      run: () => instance.revisionLock.runExclusive(() => catchUp(instance)),
    },
  ];
}
