import { randomUUID } from 'node:crypto';
import type { Integrity } from '@/lib/core/engine';
import type { Queries } from '@/lib/platform/db/database';
import type { Change, Prisma } from '@/lib/platform/db/generated/client';
import { findFirstEntries, scanProblemEntries } from './event-queries';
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
  const entries = asManyAsFit(await findFirstEntries(queries, id, MAX_LISTED));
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
  for await (const entries of scanProblemEntries(queries, change.id)) {
    for (const { before, after } of entries) {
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
