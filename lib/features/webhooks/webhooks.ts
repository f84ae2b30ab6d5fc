import { randomUUID } from 'node:crypto';
import { WaypostError, fieldError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Queries } from '@/lib/platform/db/database';
import type { Webhook as WebhookRow } from '@/lib/platform/db/generated/client';
import { readState } from '@/lib/platform/db/state';
import { literalAddress, mayConnect } from '@/lib/platform/outbound/addresses';
import { describeRefusal } from '@/lib/platform/outbound/describe-failure';
import {
  EVENT_TYPES,
  type CreatedWebhook,
  type EventType,
  type NewWebhook,
  type Webhook,
  type WebhookFields,
} from './schema';
import { createSecret } from './signature';

export async function listWebhooks({
  actor,
  db,
}: Context): Promise<{ items: Webhook[]; total: number }> {
  requirePermission(actor, 'administer');
  const rows = await db.webhook.findMany({ orderBy: { createdAt: 'asc' } });
  return { items: await Promise.all(rows.map((row) => toWebhook(db, row))), total: rows.length };
}

export async function getWebhook({ actor, db }: Context, id: string): Promise<Webhook> {
  requirePermission(actor, 'administer');
  return toWebhook(db, await findWebhook(db, id));
}

export async function createWebhook(context: Context, input: NewWebhook): Promise<CreatedWebhook> {
  const { actor, db } = context;
  requirePermission(actor, 'administer');
  requireReachable(context, input.url);
  const data = {
    id: randomUUID(),
    url: input.url,
    description: input.description ?? '',
    events: JSON.stringify(input.events ?? EVENT_TYPES),
    enabled: input.enabled ?? true,
    secret: createSecret(),
    lastChangeId: (await readState(db)).revision,
    createdAt: new Date().toISOString(),
    createdBy: actor.name,
  };
  return { ...(await toWebhook(db, await db.webhook.create({ data }))), secret: data.secret };
}

export async function updateWebhook(
  context: Context,
  id: string,
  { url, description, enabled, events }: Partial<WebhookFields>,
): Promise<Webhook> {
  requirePermission(context.actor, 'administer');
  return context.db.$transaction(async (queries) => {
    const before = await findWebhook(queries, id);
    if (url !== undefined && url !== before.url) requireReachable(context, url);
    const data = { url, description, enabled, events: events && JSON.stringify(events) };
    return toWebhook(queries, await queries.webhook.update({ where: { id }, data }));
  });
}

export async function deleteWebhook({ actor, db }: Context, id: string): Promise<void> {
  requirePermission(actor, 'administer');
  await db.$transaction(async (queries) => {
    await findWebhook(queries, id);
    await queries.delivery.deleteMany({ where: { webhookId: id } });
    await queries.webhook.delete({ where: { id } });
  });
}

export async function findWebhook(queries: Queries, id: string): Promise<WebhookRow> {
  const row = await queries.webhook.findUnique({ where: { id } });
  if (row) return row;
  throw new WaypostError('not_found', 'There is no such webhook. It may have been deleted.');
}

export function eventsOf({ events }: WebhookRow): EventType[] {
  return JSON.parse(events) as EventType[];
}

/** Only an early word: a name's addresses are checked at each delivery. */
function requireReachable({ live }: Context, url: string): void {
  const address = literalAddress(new URL(url));
  if (address === null || mayConnect(address, live.settings.allowedAddresses)) return;
  const message = describeRefusal(address);
  throw fieldError('invalid', 'url', message);
}

async function toWebhook(queries: Queries, row: WebhookRow): Promise<Webhook> {
  const { id, url, description, enabled, createdAt, createdBy } = row;
  const latest = await queries.delivery.findFirst({
    where: { webhookId: id, lastAttemptAt: { not: null } },
    orderBy: { lastAttemptAt: 'desc' },
    select: { state: true },
  });
  const isFailing = latest !== null && latest.state !== 'delivered';
  return { id, url, description, events: eventsOf(row), enabled, createdAt, createdBy, isFailing };
}
