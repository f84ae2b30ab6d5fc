import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { findPlan, maySee, type StoredPlan } from './find-plan';
import { readLaunch, tagOf } from './own-rules';
import { countStates } from './row-queries';
import type { LeftOut, Plan, Verification } from './schema';

/** With the state of the plan and of the rules that it was made for. */
export interface StoredVerification extends Omit<Verification, 'isCurrent'> {
  version: number;
  revision: number;
}

export async function getPlan(context: Context, id: string): Promise<Plan> {
  return describePlan(context, await findPlan(context, id));
}

/** The latest first. */
export async function listPlans(context: Context): Promise<{ items: Plan[]; total: number }> {
  requirePermission(context.actor, 'read');
  const items: Plan[] = [];
  for (const plan of await context.db.plan.findMany({ orderBy: { updatedAt: 'desc' } })) {
    if (maySee(context, plan)) items.push(await describePlan(context, plan));
  }
  return { items, total: items.length };
}

async function describePlan({ db, live }: Context, plan: StoredPlan): Promise<Plan> {
  const { id, name, oldHost, newOrigin, siteId, newCount, version } = plan;
  const launch = await readLaunch(db, id);
  const applied = await db.change.findUnique({ where: { id: plan.changeId ?? 0 } });
  const isBehind = plan.appliedVersion !== version || Boolean(applied?.revertedById);
  return {
    ...{ id, name, oldHost, newOrigin, siteId, newCount, version },
    ...launch,
    threshold: plan.threshold / 1000,
    counts: await countStates(db, id),
    leftOut: JSON.parse(plan.leftOut) as LeftOut[],
    tag: tagOf(plan),
    hidesLivePages: plan.hidesLivePages,
    isAhead: launch.status !== 'draft' && isBehind,
    verification: verificationOf(plan, live.revision),
    createdAt: plan.createdAt,
    createdBy: plan.createdBy,
    updatedAt: plan.updatedAt,
  };
}

function verificationOf(plan: StoredPlan, liveRevision: number): Verification | null {
  if (plan.verification === null) return null;
  const { version, revision, ...result } = JSON.parse(plan.verification) as StoredVerification;
  return { ...result, isCurrent: version === plan.version && revision === liveRevision };
}
