import type { Actor } from '@/lib/access/actor';
import { mayUseHost, requirePermission } from '@/lib/access/permissions';
import type { Queries } from '@/lib/db/database';
import type { Plan as StoredPlan } from '@/lib/db/generated/client';
import { WaypostError } from '@/lib/errors';
import type { Context } from '@/lib/instance/instance';

export type { StoredPlan };

/** A plan shows the pages of its site, so it takes the right to that host too. */
export function maySee(actor: Actor, { oldHost, newOrigin, siteId }: StoredPlan): boolean {
  const hosts = siteId === null ? [oldHost] : [oldHost, newOrigin.slice('https://'.length)];
  return hosts.every((host) => mayUseHost(actor, host));
}

export async function findPlan(
  { actor, db }: Context,
  id: string,
  queries: Queries = db,
): Promise<StoredPlan> {
  requirePermission(actor, 'read');
  const plan = /^\w+$/.test(id) ? await queries.plan.findUnique({ where: { id } }) : null;
  if (plan && maySee(actor, plan)) return plan;
  throw new WaypostError('not_found', 'There is no such plan. It may have been deleted.');
}

/** Records an edit of the plan or its rows. Call it in the transaction that found the plan. */
export async function advancePlan(
  queries: Queries,
  { id, version }: StoredPlan,
  changes: Partial<StoredPlan> = {},
): Promise<void> {
  const data = { ...changes, version: version + 1, updatedAt: new Date().toISOString() };
  await queries.plan.update({ where: { id }, data });
}
