import { createPace } from '@/lib/base/pace';
import type { Instance } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import { deadUrlId } from '@/lib/core/runtime/dead-url';
import { findCover } from './coverage';
import { ignoreTest } from './ignored';
import type { InboxState } from './inbox-schema';
import { scanInbox, type InboxRow } from './not-found-table';

export interface InboxEntry extends InboxRow {
  id: string;
  state: InboxState;
  cover: ReturnType<typeof findCover>;
  ignoredByPattern: boolean;
}

/**
 * The entries on the actor's hosts, by host and path. The table is capped, so each is judged
 * against the live rules and pages anew: no stored state can go stale, whatever changed them.
 */
export async function readInbox(
  { db, live, actor }: Instance & { actor: Actor },
  { now = Date.now(), paths }: { now?: number; paths?: readonly string[] } = {},
): Promise<InboxEntry[]> {
  const matchesPattern = ignoreTest(live.settings);
  const pace = createPace();
  const entries: InboxEntry[] = [];
  for await (const rows of scanInbox(db, actor, paths)) {
    for (const row of rows) {
      const cover = findCover(live.current, row, now);
      const ignoredByPattern = matchesPattern(row);
      const isIgnored = ignoredByPattern || row.ignoredAt !== null;
      const state: InboxState = cover ? 'resolved' : isIgnored ? 'ignored' : 'open';
      entries.push(Object.assign(row, { id: deadUrlId(row), state, cover, ignoredByPattern }));
      await pace();
    }
  }
  return entries;
}
