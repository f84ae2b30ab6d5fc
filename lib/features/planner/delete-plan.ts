import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { findPlan } from './find-plan';

/** The redirects that it made stay. */
export async function deletePlan(context: Context, id: string): Promise<void> {
  requirePermission(context.actor, 'edit');
  await context.db.$transaction(async (queries) => {
    await findPlan(context, id, queries);
    const where = { planId: id };
    await queries.planRow.deleteMany({ where });
    await queries.planPage.deleteMany({ where });
    await queries.planRule.deleteMany({ where });
    await queries.plan.delete({ where: { id } });
  });
}
