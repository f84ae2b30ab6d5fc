import { DAY_MS } from '@/lib/base/durations';
import type { Instance } from '@/lib/changes/context/instance';
import { SYSTEM_ACTOR } from '@/lib/core/model/actor';
import { whenDue } from '@/lib/platform/cluster/when-due';
import { markNotFound } from '@/lib/platform/db/mark-not-found';
import { readInbox } from './read-inbox';

/** Until then, undoing the redirect brings the entry back with its hits. */
const KEEP_MS = 30 * DAY_MS;
const PERIOD_MS = 10 * 60_000;

/** Notes since when entries have been resolved, and removes those that have been so for long. */
export async function retireResolvedWhenDue(instance: Instance, now = Date.now()): Promise<void> {
  const { db } = instance;
  await whenDue(db, { name: 'not-found', periodMs: PERIOD_MS, now }, async () => {
    const entries = await readInbox({ ...instance, actor: SYSTEM_ACTOR }, { now });
    const reopened = entries.filter(({ cover, resolvedAt }) => !cover && resolvedAt !== null);
    const resolved = entries.filter(({ cover, resolvedAt }) => cover && resolvedAt === null);
    await markNotFound(db, reopened, 'resolvedAt', null);
    await markNotFound(db, resolved, 'resolvedAt', new Date(now).toISOString());
    const resolvedAt = { lt: new Date(now - KEEP_MS).toISOString() };
    await db.notFound.deleteMany({ where: { resolvedAt } });
  });
}
