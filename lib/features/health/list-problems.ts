import { createPace } from '@/lib/base/pace';
import { judgingGraph } from '@/lib/changes/context/graph';
import type { Context } from '@/lib/changes/context/instance';
import { assessEach } from '@/lib/changes/judging/assess';
import { requirePermission } from '@/lib/core/model/permissions';
import { toRule } from '@/lib/core/runtime/to-rule';
import { explainProblem } from './explain-problem';
import { selectProblems } from './health-queries';
import type { ListedProblem, ProblemList, ProblemQuery } from './schema';
import { straightTarget } from './straight-target';

export async function listProblems(context: Context, query: ProblemQuery): Promise<ProblemList> {
  const { actor, db, live } = context;
  requirePermission(actor, 'read');
  const { redirects, total } = await selectProblems(db, actor, query);
  // Staged, because straightening is tried out on it.
  const graph = { ...judgingGraph(context), ...live.stage() };
  const now = Date.now();
  const findings = await assessEach(graph, redirects.map(toRule), now);
  const pace = createPace();
  const items: ListedProblem[] = [];
  for (const [at, redirect] of redirects.entries()) {
    const problem = explainProblem(graph, redirect, findings[at] ?? null, actor);
    const straight =
      problem.kind === 'chain' && problem.end === 'arrives' && straightTarget(graph, redirect, now);
    if (typeof straight === 'string') problem.reason += ` It cannot be straightened. ${straight}`;
    items.push({ ...problem, canStraighten: typeof straight === 'object' });
    await pace();
  }
  return { items, total };
}
