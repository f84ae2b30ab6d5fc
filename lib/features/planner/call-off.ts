import { countOf } from '@/lib/base/count-of';
import { createPace } from '@/lib/base/pace';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { findPlan } from './find-plan';
import { readOwnRules } from './own-rules';
import type { CallOffReport } from './schema';

/** Removes the redirects that the plan made, as one change. The plan stays. */
export async function callOff(context: Context, id: string): Promise<CallOffReport> {
  const { changeId, result, change } = await commitChange(context, {
    kind: 'relaunch',
    async plan(change) {
      const { name } = await findPlan(context, id, change.queries);
      const pace = createPace();
      let kept = 0;
      for (const { redirect } of await readOwnRules(change.queries, id)) {
        if (redirect.protected) kept += 1;
        else change.remove(redirect);
        await pace();
      }
      return { name, kept };
    },
    describe: ({ name }, { edits }) =>
      `Called off the plan "${name}": ${countOf(edits.size, 'redirect')}`,
  });
  return { changeId, removed: change.edits.size, kept: result.kept };
}
