import { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import { catchUp } from '@/lib/changes/replay/follow-feed';
import { canReplay, readUpdates } from '@/lib/changes/replay/read-updates';
import { DEFAULT_SERVING_SETTINGS, type ServingSettings } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import { FEED_FORMAT, type Feed } from '@/lib/core/runtime/feed-format';
import { snapshotOf } from '@/lib/core/runtime/follow';
import { readState } from '@/lib/platform/db/state';

export const feedQuerySchema = z.object({
  epoch: z.string().max(100).default('').describe('Of the last answer; without it, a snapshot'),
  since: z.coerce.number().int().min(0).default(0).describe('The revision of the last answer'),
});

/** What a client lacks: nothing, the changes since its revision, or everything. */
export async function openFeed(
  context: Context,
  { epoch, since }: z.infer<typeof feedQuerySchema>,
): Promise<Feed | null> {
  const { actor, db, live, revisionLock } = context;
  requirePermission(actor, 'serve');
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
