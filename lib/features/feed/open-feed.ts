import type { Context } from '@/lib/changes/context/instance';
import { catchUp } from '@/lib/changes/replay/follow-feed';
import { canReplay, readUpdates } from '@/lib/changes/replay/read-updates';
import { DEFAULT_SERVING_SETTINGS, type ServingSettings } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import { missingFeatures } from '@/lib/core/runtime/feed-client';
import { FEED_FORMAT, type Feed } from '@/lib/core/runtime/feed-format';
import { snapshotOf } from '@/lib/core/runtime/follow';
import { readState } from '@/lib/platform/db/state';
import { noteConnection } from './connections';
import type { FeedQuery } from './schema';
import { withhold } from './withhold';

/** What a client lacks: nothing, the changes since its revision, or everything. */
export async function openFeed(context: Context, query: FeedQuery): Promise<Feed | null> {
  requirePermission(context.actor, 'serve');
  const feed = await readSince(context, query);
  const missing = missingFeatures(query.features?.split(' '));
  noteConnection(context, query, feed?.header.revision ?? query.since);
  return feed && withhold(feed, missing);
}

async function readSince(context: Context, { epoch, since }: FeedQuery): Promise<Feed | null> {
  const { db, live, revisionLock } = context;
  // By the database, not by memory: this instance may be behind the one that the client last asked.
  const state = epoch === '' ? null : await readState(db);
  if (!state || !(await canReplay(db, { epoch, revision: since }, state))) {
    // A snapshot comes from memory, and must not take the client back in time.
    const isBehindClient = live.epoch !== state?.epoch || live.revision < since;
    if (state && isBehindClient) await revisionLock.runExclusive(() => catchUp(context));
    const { header, updates } = await snapshotOf(live);
    return { header: { ...header, settings: forServing(header.settings) }, updates };
  }
  const { revision, settings } = state;
  if (revision === since) return null;
  return {
    header: { format: FEED_FORMAT, kind: 'delta', epoch, revision, settings: forServing(settings) },
    updates: readUpdates(db, { epoch, revision: since }, revision),
  };
}

/** A serving token learns no other setting. */
function forServing(settings: ServingSettings): ServingSettings {
  const needed = Object.entries(settings).filter(([name]) => name in DEFAULT_SERVING_SETTINGS);
  return { ...DEFAULT_SERVING_SETTINGS, ...Object.fromEntries(needed) };
}
