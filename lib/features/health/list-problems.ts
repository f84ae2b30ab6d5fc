import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { explainProblem } from './explain-problem';
import { selectProblems } from './health-queries';
import type { ListedProblem, ProblemList, ProblemQuery } from './schema';

export async function listProblems(
  { actor, db, live }: Context,
  query: ProblemQuery,
): Promise<ProblemList> {
  requirePermission(actor, 'read');
  const { redirects, total } = await selectProblems(db, actor, query);
  const pace = createPace();
  const items: ListedProblem[] = [];
  for (const redirect of redirects) {
    items.push(explainProblem({ ...live.current, ignoreIntegrity: true }, redirect, actor));
    await pace();
  }
  return { items, total };
}
