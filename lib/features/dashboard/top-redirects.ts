import { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import { listedRedirectSchema, withTargetUrl } from '@/lib/core/model/target-url';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import { rankRules } from './traffic-queries';

export const topRedirectSchema = z.object({
  redirect: listedRedirectSchema,
  hits: z.int().describe('In the period'),
});
export type TopRedirect = z.infer<typeof topRedirectSchema>;

const PLACES = 10;
const FAVOURITES = 100;

/**
 * The most used redirects of a period. Summing every rule's days is slow, so the all-time
 * favourites set a bar first: a rule with fewer hits ever cannot pass it within the period.
 */
export async function topRedirects(
  { actor, db, live }: Context,
  days: readonly string[],
): Promise<TopRedirect[]> {
  const favourites = await rankRules(db, actor, days, {
    among: { top: FAVOURITES },
    limit: PLACES,
  });
  const minHits = favourites[PLACES - 1]?.hits ?? 1;
  const ranking = await rankRules(db, actor, days, { among: { minHits }, limit: PLACES });

  const ids = ranking.map(({ id }) => id);
  const redirects = await findRedirects(db, ids);
  return ranking.flatMap(({ id, hits }) => {
    const redirect = redirects.find((other) => other.id === id);
    return redirect ? { redirect: withTargetUrl(live.current, redirect), hits } : [];
  });
}
