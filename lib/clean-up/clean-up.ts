import { requirePermission } from '@/lib/access/permissions';
import { commitChange } from '@/lib/changes/commit-change';
import { WaypostError } from '@/lib/errors';
import type { Context } from '@/lib/instance/instance';
import { withTargetUrl } from '@/lib/redirects/target-url';
import { countOf } from '@/lib/count-of';
import { createPace } from '@/lib/serving/pace';
import { storeHits } from '@/lib/traffic/store-hits';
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
