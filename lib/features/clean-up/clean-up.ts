import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { withTargetUrl } from '@/lib/core/model/target-url';
import { storeHits } from '@/lib/features/statistics/store-hits';
import type { CleanUpRequest, CleanUpResult } from './schema';
import { selectUnused, type Selection } from './select-unused';

const SAMPLE_SIZE = 100;

/** Deletes the redirects that meet the criteria, as one change. */
export async function cleanUp(
  context: Context,
  { dryRun, expectedCount, ...criteria }: CleanUpRequest,
  now = Date.now(),
): Promise<CleanUpResult> {
  requirePermission(context.actor, 'edit');
  // A visit of a moment ago must save its redirect too.
  await storeHits(context);
  if (dryRun) return report(context, await selectUnused(context, context.db, criteria, now), null);

  const { result, changeId } = await commitChange(context, {
    kind: 'cleanup',
    async plan(change) {
      const selection = await selectUnused(context, change.queries, criteria, now);
      const count = selection.going.length;
      if (expectedCount !== undefined && expectedCount !== count) {
        const message = `${countOf(count, 'redirect')} would go now, not ${expectedCount}. Nothing was deleted: look at them again.`;
        throw new WaypostError('conflict', message);
      }
      const pace = createPace();
      for (const redirect of selection.going) {
        change.remove(redirect);
        await pace();
      }
      return selection;
    },
    describe: ({ going }) => `Cleaned up ${countOf(going.length, 'redirect')}`,
  });
  return report(context, result, changeId);
}

function report(
  { live }: Context,
  { going, kept }: Selection,
  changeId: string | null,
): CleanUpResult {
  const sample = going.slice(0, SAMPLE_SIZE).map((rule) => withTargetUrl(live.current, rule));
  return { count: going.length, changeId, sample, kept };
}
