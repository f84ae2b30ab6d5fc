import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { HAS_NO_EXAMPLE } from '@/lib/changes/judging/passages';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import { countRows } from '@/lib/platform/db/bulk';
import { hostScope } from '@/lib/platform/db/host-scope';
import { rowId, selectRedirects } from '@/lib/platform/db/redirect-table';
import { allOf, join, sql, type Sql } from '@/lib/platform/db/sql';
import { explainProblem } from './explain-problem';
import type { ListedProblem, ProblemKind, ProblemList, ProblemQuery } from './schema';

const WORST_FIRST = sql`${join(INTEGRITY_STATUSES.map((status) => sql`("integrity" = ${status}) DESC`))}, "id"`;

export async function listProblems(
  { actor, db, live }: Context,
  { kind, ruleId, page, pageSize }: ProblemQuery,
): Promise<ProblemList> {
  requirePermission(actor, 'read');
  const only = ruleId === undefined ? [] : [sql`"id" = ${rowId(ruleId)}`];
  const where = allOf([hostScope(actor), isOfKind(kind), ...only]);
  const paging = { limit: pageSize, offset: (page - 1) * pageSize };
  const [redirects, total] = await Promise.all([
    selectRedirects(db, { where, orderBy: WORST_FIRST, ...paging }),
    countRows(db, 'Redirect', where),
  ]);
  const pace = createPace();
  const items: ListedProblem[] = [];
  for (const redirect of redirects) {
    items.push(explainProblem({ ...live.current, ignoreIntegrity: true }, redirect, actor));
    await pace();
  }
  return { items, total };
}

function isOfKind(kind: ProblemKind | undefined): Sql {
  if (kind === 'undecided') return HAS_NO_EXAMPLE;
  return kind ? sql`"integrity" = ${kind}` : sql`"integrity" <> 'ok'`;
}
