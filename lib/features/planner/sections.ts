import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { designRules } from './design-rules';
import { advancePlan, findPlan } from './find-plan';
import { readLaunch } from './own-rules';
import type { Section } from './schema';

/** The sections that moved alike, as the plan and the redirects are now. */
export async function listSections(context: Context, id: string): Promise<{ items: Section[] }> {
  const plan = await findPlan(context, id);
  const { status, launchAt } = await readLaunch(context.db, id);
  const options = { launchAt: status === 'scheduled' ? launchAt : null };
  return { items: (await designRules(context, context.db, plan, options)).sections };
}

/** A section that is off keeps an exact rule for each of its URLs. */
export async function switchSection(
  context: Context,
  id: string,
  { from, isOn }: Pick<Section, 'from' | 'isOn'>,
): Promise<void> {
  requirePermission(context.actor, 'edit');
  await context.db.$transaction(async (queries) => {
    const plan = await findPlan(context, id, queries);
    const others = (JSON.parse(plan.sectionsOff) as string[]).filter((other) => other !== from);
    await advancePlan(queries, plan, {
      sectionsOff: JSON.stringify(isOn ? others : [...others, from]),
    });
  });
}
