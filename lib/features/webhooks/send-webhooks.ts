import type { Instance } from '@/lib/changes/context/instance';
import type { Database } from '@/lib/platform/db/database';
import type { Webhook } from '@/lib/platform/db/generated/client';
import { attemptDelivery } from './attempt-delivery';
import { fillOutbox } from './fill-outbox';

/** After this, a slow receiver waits for the next round, so that it does not hold up the others. */
const ROUND_MS = 5000;
export const LOG_LENGTH = 200;

/** One round of the background job: fills each webhook's outbox, and sends what is due. */
export async function sendWebhooks(instance: Instance, signal?: AbortSignal): Promise<void> {
  const webhooks = await instance.db.webhook.findMany({ where: { enabled: true } });
  const rounds = webhooks.map(async (webhook) => {
    await fillOutbox(instance.db, webhook);
    await sendDue(instance, webhook, signal);
  });
  // All must have ended before a failure is passed on: the database may be about to close.
  await Promise.allSettled(rounds);
  await Promise.all(rounds);
}

async function sendDue(instance: Instance, { id }: Webhook, signal?: AbortSignal): Promise<void> {
  const end = Date.now() + ROUND_MS;
  let hasSent = false;
  while (Date.now() < end && !signal?.aborted) {
    const due = await instance.db.delivery.findFirst({
      where: {
        webhookId: id,
        webhook: { enabled: true },
        nextAttemptAt: { lte: new Date().toISOString() },
      },
      orderBy: [{ createdAt: 'asc' }, { type: 'asc' }],
    });
    if (!due) break;
    const state = await attemptDelivery(instance, due, signal);
    hasSent = true;
    // A receiver in trouble gets one request a round.
    if (state !== 'delivered') break;
  }
  if (hasSent) await trimLog(instance.db, id);
}

export async function trimLog(db: Database, webhookId: string): Promise<void> {
  const settled = { webhookId, state: { not: 'pending' } };
  const surplus = await db.delivery.findMany({
    where: settled,
    orderBy: { lastAttemptAt: 'desc' },
    skip: LOG_LENGTH,
    take: 500,
    select: { id: true },
  });
  if (surplus.length === 0) return;
  await db.delivery.deleteMany({ where: { ...settled, id: { in: surplus.map(({ id }) => id) } } });
}
