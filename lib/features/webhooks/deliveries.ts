import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Queries } from '@/lib/platform/db/database';
import { attemptDelivery } from './attempt-delivery';
import { toOutboxRow } from './events';
import { TEST_EVENT, deliverySchema, type DeliveriesQuery, type Delivery } from './schema';
import { trimLog } from './send-webhooks';
import { findWebhook } from './webhooks';

export async function listDeliveries(
  { actor, db }: Context,
  { page, pageSize, ...where }: DeliveriesQuery,
): Promise<{ items: Delivery[]; total: number }> {
  requirePermission(actor, 'administer');
  const rows = await db.delivery.findMany({
    where,
    orderBy: [{ createdAt: 'desc' }, { type: 'desc' }, { id: 'asc' }],
    skip: (page - 1) * pageSize,
    take: pageSize,
  });
  const items = rows.map((row) => deliverySchema.parse(row));
  return { items, total: await db.delivery.count({ where }) };
}

/** Sends it now, whatever became of it before, and gives it with the answer. */
export async function resendDelivery(context: Context, id: string): Promise<Delivery> {
  requirePermission(context.actor, 'administer');
  await attemptDelivery(context, await findDelivery(context.db, id));
  return findDelivery(context.db, id);
}

export async function sendTestEvent(context: Context, webhookId: string): Promise<Delivery> {
  const { actor, db } = context;
  requirePermission(actor, 'administer');
  await findWebhook(db, webhookId);
  const row = toOutboxRow(webhookId, {
    type: TEST_EVENT,
    timestamp: new Date().toISOString(),
    data: { summary: `A test by ${actor.name}` },
  });
  // Never due, so that the background job leaves it to us.
  await db.delivery.create({ data: { ...row, nextAttemptAt: null } });
  const delivery = await resendDelivery(context, row.id);
  await trimLog(db, webhookId);
  return delivery;
}

async function findDelivery(queries: Queries, id: string): Promise<Delivery> {
  const row = await queries.delivery.findUnique({ where: { id } });
  if (row) return deliverySchema.parse(row);
  throw new WaypostError('not_found', 'There is no such delivery. The log keeps only the latest.');
}
