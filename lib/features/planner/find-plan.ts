import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { mayUseHost, requirePermission } from '@/lib/core/model/permissions';
import type { Queries } from '@/lib/platform/db/database';
import type { Plan as StoredPlan } from '@/lib/platform/db/generated/client';

export type { StoredPlan };

/** A plan shows the pages of its site, so it takes the right to that host too. */
export function maySee(
  { actor, live }: Context,
  { oldHost, newOrigin, siteId }: StoredPlan,
): boolean {
  // The site may have moved since the plan was matched.
  const site = live.current.content.sites.find(({ id }) => id === siteId);
  const siteHost = site?.host ?? newOrigin.slice('https://'.length);
  const hosts = siteId === null ? [oldHost] : [oldHost, siteHost];
  return hosts.every((host) => mayUseHost(actor, host));
}

export async function findPlan(
  context: Context,
  id: string,
  queries: Queries = context.db,
): Promise<StoredPlan> {
  requirePermission(context.actor, 'read');
  const plan = /^\w+$/.test(id) ? await queries.plan.findUnique({ where: { id } }) : null;
  if (plan && maySee(context, plan)) return plan;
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
