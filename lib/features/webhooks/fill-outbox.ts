import type { Database } from '@/lib/platform/db/database';
import type { Webhook } from '@/lib/platform/db/generated/client';
import { readEvents, toOutboxRow, type WebhookEvent } from './events';
import { eventsOf } from './webhooks';

const CHANGES_AT_ONCE = 100;
/** Beyond this, events wait in the change record instead. */
const MAX_PENDING = 1000;

/**
 * Turns the changes that a webhook has not had yet into deliveries. Its place in the record moves
 * on in the same transaction, so neither a crash nor another instance loses or doubles an event.
 */
export async function fillOutbox(db: Database, webhook: Webhook): Promise<void> {
  const { id, lastChangeId } = webhook;
  const changes = await db.change.findMany({
    where: { id: { gt: lastChangeId } },
    orderBy: { id: 'asc' },
    take: CHANGES_AT_ONCE,
  });
  const last = changes.at(-1);
  if (!last) return;
  const pending = await db.delivery.count({ where: { webhookId: id, state: 'pending' } });
  if (pending >= MAX_PENDING) return;

  const events: WebhookEvent[] = [];
  for (const change of changes) events.push(...(await readEvents(db, change, eventsOf(webhook))));

  await db.$transaction(async (queries) => {
    const moved = await queries.webhook.updateMany({
      where: { id, lastChangeId },
      data: { lastChangeId: last.id },
    });
    if (moved.count === 0) return;
    await queries.delivery.createMany({ data: events.map((event) => toOutboxRow(id, event)) });
  });
}
