import { HOUR_MS, MINUTE_MS } from '@/lib/base/durations';
import type { Instance } from '@/lib/changes/context/instance';
import type { Delivery as DeliveryRow, Webhook } from '@/lib/platform/db/generated/client';
import { guardedRequest, type Answer } from '@/lib/platform/outbound/guarded-request';
import { TEST_EVENT, type Delivery } from './schema';
import { signedHeaders } from './signature';

const RETRY_DELAYS_MS = [
  5000,
  MINUTE_MS,
  5 * MINUTE_MS,
  30 * MINUTE_MS,
  2 * HOUR_MS,
  5 * HOUR_MS,
  10 * HOUR_MS,
  24 * HOUR_MS,
  24 * HOUR_MS,
];
/** How long an attempt belongs to one instance. If that one dies, another then takes over. */
const CLAIM_MS = 5 * MINUTE_MS;
const TIMEOUT_MS = 15_000;
const MAX_ANSWER_BYTES = 500;

/** Sends a delivery and notes the answer. Null if someone else has taken it since it was read. */
export async function attemptDelivery(
  instance: Instance,
  delivery: DeliveryRow,
  signal?: AbortSignal,
): Promise<Delivery['state'] | null> {
  const { db, live } = instance;
  const webhook = await claim(instance, delivery);
  if (!webhook) return null;

  const { id, body, type } = delivery;
  const attempts = delivery.attempts + 1;
  const where = { id, attempts };
  const answer = await guardedRequest(
    { allowed: live.settings.allowedAddresses },
    {
      url: webhook.url,
      body,
      headers: signedHeaders(webhook.secret, id, body),
      timeoutMs: TIMEOUT_MS,
      maxBytes: MAX_ANSWER_BYTES,
      signal,
    },
  ).catch(async (stopped: unknown) => {
    await db.delivery.updateMany({ where, data: { nextAttemptAt: new Date().toISOString() } });
    throw stopped;
  });

  const next = whatNext(answer, type === TEST_EVENT ? undefined : RETRY_DELAYS_MS[attempts - 1]);
  const words = answer.status === null ? answer.failure : answer.text;
  await db.delivery.updateMany({
    where,
    data: {
      ...next,
      lastAttemptAt: new Date().toISOString(),
      status: answer.status,
      // PostgreSQL cannot store a NUL.
      answer: words.replaceAll('\0', ''),
    },
  });
  // By the standard, this is how a receiver unsubscribes.
  if (answer.status === 410) {
    await db.webhook.updateMany({ where: { id: webhook.id }, data: { enabled: false } });
  }
  return next.state;
}

/** Gives the webhook as it is now, since its address may have changed. */
function claim(
  { db }: Instance,
  { id, webhookId, attempts }: DeliveryRow,
): Promise<Webhook | null> {
  return db.$transaction(async (queries) => {
    const nextAttemptAt = new Date(Date.now() + CLAIM_MS).toISOString();
    const { count } = await queries.delivery.updateMany({
      where: { id, attempts },
      data: { state: 'pending', attempts: attempts + 1, nextAttemptAt },
    });
    return count === 0 ? null : queries.webhook.findUnique({ where: { id: webhookId } });
  });
}

function whatNext(
  { status }: Answer,
  delayMs: number | undefined,
): Pick<Delivery, 'state' | 'nextAttemptAt'> {
  if (status !== null && status >= 200 && status < 300)
    return { state: 'delivered', nextAttemptAt: null };
  if (delayMs === undefined) return { state: 'failed', nextAttemptAt: null };
  // Spread out, so that a receiver that is back does not get all its retries at once.
  const jittered = delayMs * (1 + Math.random() / 10);
  return { state: 'pending', nextAttemptAt: new Date(Date.now() + jittered).toISOString() };
}
