import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { describeRule } from '@/lib/core/model/describe-rule';
import { getRedirect } from './get-redirect';
import { requireVersion } from './update-redirect';

export async function deleteRedirect(
  context: Context,
  id: string,
  version?: number,
): Promise<{ changeId: string | null }> {
  const { changeId } = await commitChange(context, {
    kind: 'delete',
    async plan(change) {
      const current = await getRedirect(context, id, change.queries);
      requireVersion(current, version);
      change.remove(current);
      return current;
    },
    describe: (redirect, { graph }) => `Deleted ${describeRule(redirect, graph)}`,
  });
  return { changeId };
}
