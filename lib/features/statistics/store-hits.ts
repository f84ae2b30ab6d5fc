import { slices } from '@/lib/base/slices';
import type { Instance } from '@/lib/changes/context/instance';
import type { HitSum } from '@/lib/core/runtime/hit-buffer';
import type { Queries } from '@/lib/platform/db/database';
import { addHits } from '@/lib/platform/db/hits-table';

/** Moves the buffered hits into the database, each once. If that fails, they stay for the next try. */
export function storeHits({ db, hits, hitBatches }: Instance): Promise<void> {
  return hitBatches.store(db, () => {
    const sums = hits.take();
    return sums.length === 0 ? null : (transaction) => addHitSums(transaction, sums);
  });
}

export async function addHitSums(queries: Queries, sums: readonly HitSum[]): Promise<void> {
  for (const slice of slices(sums)) {
    const additions = slice.map(({ ruleId, people, crawlers, lastHitAt }) => {
      const time = new Date(lastHitAt).toISOString();
      const days = [{ day: time.slice(0, 10), people, crawlers }];
      return { ruleId, hits: people + crawlers, lastHitAt: time, days };
    });
    await addHits(queries, additions);
  }
}
