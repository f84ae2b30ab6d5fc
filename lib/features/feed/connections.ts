import { DAY_MS } from '@/lib/base/durations';
import { createPace } from '@/lib/base/pace';
import type { Context, Instance } from '@/lib/changes/context/instance';
import { RANKING_VERSION, type Rule } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import {
  CLIENT_KINDS,
  missingFeatures,
  usesAny,
  type ClientKind,
} from '@/lib/core/runtime/feed-client';
import type { Connection, FeedQuery } from './schema';

/** Clients ask every second. An unchanged one is written down only this often. */
const LAST_SEEN_PRECISION_MS = 30_000;
const FORGET_AFTER_MS = 30 * DAY_MS;
/** A client chooses its own version text, so the list needs a bound. */
const MAX_CONNECTIONS = 500;

/**
 * Remembers that a client asked. Processes with the same token, kind and version count as one, as a
 * serverless site starts thousands. The feed never waits for this: `storeConnections` writes it.
 */
export function noteConnection(
  { actor, connections }: Context,
  query: FeedQuery,
  revision: number,
): void {
  const kind = clientKind(query.client);
  const key = [actor.id, kind, query.version].join(' ');
  const known = connections.get(key);
  const isRecent = known && Date.now() - Date.parse(known.row.lastSeenAt) < LAST_SEEN_PRECISION_MS;
  if (known ? isRecent && known.row.revision === revision : connections.size >= MAX_CONNECTIONS)
    return;
  const row = {
    key,
    name: actor.name.replace(/ \(API token\)$/, ''),
    kind,
    version: query.version ?? null,
    features: query.features ?? null,
    ranking: query.ranking,
    revision,
    lastSeenAt: new Date().toISOString(),
  };
  connections.set(key, { row, isStored: false });
}

export async function storeConnections({ db, connections }: Instance): Promise<void> {
  for (const [key, contact] of connections) {
    const { row, isStored } = contact;
    if (!isStored) await db.connection.upsert({ where: { key }, create: row, update: row });
    contact.isStored = true;
    const isOld = Date.now() - Date.parse(row.lastSeenAt) >= LAST_SEEN_PRECISION_MS;
    if (isOld && connections.get(key) === contact) connections.delete(key);
  }
}

export async function forgetOldConnections({ db }: Instance): Promise<void> {
  const order = { orderBy: { lastSeenAt: 'desc' }, skip: MAX_CONNECTIONS } as const;
  const surplus = (await db.connection.findFirst(order))?.lastSeenAt ?? '';
  const old = new Date(Date.now() - FORGET_AFTER_MS).toISOString();
  await db.connection.deleteMany({ where: { lastSeenAt: { lte: surplus > old ? surplus : old } } });
}

/** The gateways and sites that follow the feed, the most recently seen first. */
export async function listConnections(context: Context): Promise<{ items: Connection[] }> {
  requirePermission(context.actor, 'administer');
  const stored = await context.db.connection.findMany({
    orderBy: { lastSeenAt: 'desc' },
    take: MAX_CONNECTIONS,
  });
  const rows = new Map(stored.map((row) => [row.key, row]));
  for (const { row, isStored } of context.connections.values())
    if (!isStored) rows.set(row.key, row);

  const { rules } = await context.live.copy();
  const counts = new Map<string | null, number>();
  const items: Connection[] = [];
  for (const { name, kind, version, revision, lastSeenAt, features, ranking } of rows.values()) {
    const withheld = counts.get(features) ?? (await countWithheld(rules, features));
    counts.set(features, withheld);
    items.push({
      name,
      version,
      revision,
      lastSeenAt,
      withheld,
      kind: clientKind(kind),
      ranksDifferently: ranking !== RANKING_VERSION,
    });
  }
  return { items: items.sort((a, b) => b.lastSeenAt.localeCompare(a.lastSeenAt)) };
}

function clientKind(stated: string | undefined): ClientKind {
  return CLIENT_KINDS.find((known) => known === stated) ?? 'other';
}

async function countWithheld(rules: readonly Rule[], features: string | null): Promise<number> {
  const missing = missingFeatures(features?.split(' '));
  const pace = createPace();
  let count = 0;
  for (const rule of missing.length > 0 ? rules : []) {
    if (rule.enabled && usesAny(rule, missing)) count += 1;
    await pace();
  }
  return count;
}
