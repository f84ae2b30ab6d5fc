import type { Redirect } from '@/lib/core/model/rule-fields';
import { findDailyHits } from '@/lib/platform/db/hits-table';
import type { ChangeDraft } from './change-draft';

/** Records the statistics that go, so that undo can put them back. */
export async function stageHitsReset(change: ChangeDraft, redirects: Redirect[]): Promise<void> {
  const used = redirects.filter(({ hits, lastHitAt }) => hits > 0 || lastHitAt !== null);
  if (used.length === 0) return;
  const daysByRule = await findDailyHits(
    change.queries,
    used.map(({ id }) => id),
  );
  for (const redirect of used) {
    const { id, hits, lastHitAt } = redirect;
    change.changeHits(
      redirect,
      { ruleId: id, hits, lastHitAt, days: daysByRule.get(id) ?? [] },
      null,
    );
  }
}
