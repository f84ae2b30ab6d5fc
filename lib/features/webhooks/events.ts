import { randomUUID } from 'node:crypto';
import { ENTRIES, entryFromRow } from '@/lib/changes/record/entries-table';
import type { Integrity } from '@/lib/core/engine';
import { SYSTEM_ACTOR } from '@/lib/core/model/actor';
import { isAbout } from '@/lib/core/model/change-entry';
import { visibleEntries } from '@/lib/features/history/visibility';
import { scanRows, selectRows } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import type { Change, Prisma } from '@/lib/platform/db/generated/client';
import { allOf, contains, sql } from '@/lib/platform/db/sql';
import type { EventType } from './schema';

/** An event lists only the first few things, however large its change. The API has the rest. */
const MAX_LISTED = 20;
const MAX_LISTED_BYTES = 16_000;

export interface WebhookEvent {
  type: string;
  timestamp: string;
  data: { summary: string } & Record<string, unknown>;
}

type EventReader = (queries: Queries, change: Change) => Promise<WebhookEvent['data'] | null>;

const READERS: Record<EventType, EventReader> = {
  'change.made': readChange,
  'integrity.found': readNewProblems,
};

/** What a recorded change gives rise to, among events of these types. */
export async function readEvents(
  queries: Queries,
  change: Change,
  types: readonly EventType[],
): Promise<WebhookEvent[]> {
  const events: WebhookEvent[] = [];
  for (const type of new Set(types)) {
    const data = await READERS[type](queries, change);
    if (data) events.push({ type, timestamp: change.createdAt, data });
  }
  return events;
}

export function toOutboxRow(
  webhookId: string,
  event: WebhookEvent,
): Prisma.DeliveryCreateManyInput {
  return {
    id: `msg_${randomUUID()}`,
    webhookId,
    type: event.type,
    summary: event.data.summary,
    body: JSON.stringify(event),
    createdAt: event.timestamp,
    state: 'pending',
    attempts: 0,
    nextAttemptAt: new Date().toISOString(),
    answer: '',
  };
}

async function readChange(queries: Queries, change: Change): ReturnType<EventReader> {
  const { id, kind, summary, count, actorName, revertsId } = change;
  // A check only records findings.
  if (count === 0) return null;
  const rows = await selectRows(queries, ENTRIES, {
    where: allOf([sql`"changeId" = ${id}`, visibleEntries(SYSTEM_ACTOR)]),
    orderBy: sql`"position"`,
    limit: MAX_LISTED,
  });
  const entries = asManyAsFit(rows.map(entryFromRow));
  return {
    changeId: String(id),
    kind,
    summary,
    actorName,
    revertsId: revertsId === null ? null : String(revertsId),
    count,
    entries,
    truncated: entries.length < count,
  };
}

async function readNewProblems(queries: Queries, change: Change): ReturnType<EventReader> {
  const counts: Partial<Record<Integrity, number>> = {};
  const first: unknown[] = [];
  let count = 0;
  // A recorded rule names its integrity only if that is not ok, so most of an import is never read.
  const where = allOf([sql`"changeId" = ${change.id}`, contains('after', '"integrity":')]);
  for await (const rows of scanRows(queries, ENTRIES, 'position', where)) {
    for (const { before, after } of rows.map(entryFromRow).filter(isAbout('rule', 'integrity'))) {
      if (!after || after.integrity === 'ok' || after.integrity === before?.integrity) continue;
      const { id: ruleId, host, source, target, integrity } = after;
      counts[integrity] = (counts[integrity] ?? 0) + 1;
      if (++count <= MAX_LISTED) first.push({ ruleId, host, source, target, integrity });
    }
  }
  if (count === 0) return null;
  const problems = asManyAsFit(first);
  return {
    changeId: String(change.id),
    summary: `${count.toLocaleString('en')} new ${count === 1 ? 'problem' : 'problems'}`,
    count,
    counts,
    problems,
    truncated: problems.length < count,
  };
}

function asManyAsFit<Item>(items: Item[]): Item[] {
  let bytes = 0;
  return items.filter((item) => {
    bytes += Buffer.byteLength(JSON.stringify(item));
    return bytes <= MAX_LISTED_BYTES;
  });
}
