import { createPace } from '@/lib/base/pace';
import { SLICE_SIZE } from '@/lib/base/slices';
import type { Instance } from '@/lib/changes/context/instance';
import type { Place } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import { selectRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';
import { sql, type Sql } from '@/lib/platform/db/sql';
import { findCover } from './coverage';
import { ignoreTest } from './ignored';
import type { InboxState } from './inbox-schema';

interface InboxRow extends Place {
  hits: number;
  firstSeenAt: string;
  lastSeenAt: string;
  referrer: string | null;
  onlyWithQuery: boolean;
  ignoredAt: string | null;
  resolvedAt: string | null;
}

export interface InboxEntry extends InboxRow {
  id: string;
  state: InboxState;
  cover: ReturnType<typeof findCover>;
  ignoredByPattern: boolean;
}

const INBOX: Table<InboxRow> = {
  name: 'NotFound',
  key: ['host', 'path'],
  columns: {
    host: 'text',
    path: 'text',
    hits: 'integer',
    firstSeenAt: 'text',
    lastSeenAt: 'text',
    referrer: 'text',
    onlyWithQuery: 'boolean',
    ignoredAt: 'text',
    resolvedAt: 'text',
  },
};

/**
 * The entries on the actor's hosts, by host and path. The table is capped, so each is judged
 * against the live rules and pages anew: no stored state can go stale, whatever changed them.
 */
export async function readInbox(
  { db, live, actor }: Instance & { actor: Actor },
  { now = Date.now(), where = sql`TRUE` } = {},
): Promise<InboxEntry[]> {
  const matchesPattern = ignoreTest(live.settings);
  const pace = createPace();
  const entries: InboxEntry[] = [];
  for await (const rows of scanInbox(db, sql`${hostScope(actor)} AND ${where}`)) {
    for (const row of rows) {
      const cover = findCover(live.current, row, now);
      const ignoredByPattern = matchesPattern(row.host, row.path);
      const isIgnored = ignoredByPattern || row.ignoredAt !== null;
      const state: InboxState = cover ? 'resolved' : isIgnored ? 'ignored' : 'open';
      entries.push(Object.assign(row, { id: row.host + row.path, state, cover, ignoredByPattern }));
      await pace();
    }
  }
  return entries;
}

async function* scanInbox(queries: Queries, scope: Sql): AsyncGenerator<InboxRow[]> {
  for (let after = sql`TRUE`; ;) {
    const where = sql`${after} AND ${scope}`;
    const orderBy = sql`"host", "path"`;
    const rows = await selectRows(queries, INBOX, { where, orderBy, limit: SLICE_SIZE });
    yield rows;
    const last = rows[SLICE_SIZE - 1];
    if (!last) return;
    after = sql`("host", "path") > (${last.host}, ${last.path})`;
  }
}
