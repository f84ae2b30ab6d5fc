import type { Context } from '@/lib/changes/context/instance';
import { countRedirects } from '@/lib/features/redirects/count-redirects';
import { lastCheckedAt } from './check-all';
import { countJudgedByExample, countWithoutExample } from './health-queries';
import type { Health } from './schema';

/** How the actor's redirects are doing, and how much of that is certain. */
export async function readHealth(context: Context): Promise<Health> {
  const { actor, db } = context;
  return {
    counts: (await countRedirects(context)).integrity,
    byExample: await countJudgedByExample(db, actor),
    undecided: await countWithoutExample(db, actor),
    checkedAt: await lastCheckedAt(context),
  };
}
