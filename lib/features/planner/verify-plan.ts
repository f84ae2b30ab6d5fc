import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { formatAddress } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import { withHooks } from '@/lib/core/runtime/hooks';
import { TargetAsker } from '@/lib/features/target-check/target-asker';
import { oldAddress } from './addresses';
import { goalOf, LOST_TARGET } from './design-rules';
import { findPlan } from './find-plan';
import { getPlan, type StoredVerification } from './get-plan';
import { loadNewSite, type NewSite } from './new-site';
import type { NewPage } from './new-url-queries';
import { readLaunch } from './own-rules';
import { readPlanRows, writeProblems, type StoredRow } from './plan-tables';
import { describeReach, meets, reach, type Goal, type Reach } from './reach';
import { MAX_ASKED, type Plan, type VerifyOptions } from './schema';

/** Follows each old URL through the live rules, as of the launch if that is still ahead. */
export async function verifyPlan(
  context: Context,
  id: string,
  { overHttp }: VerifyOptions = { overHttp: false },
): Promise<Plan> {
  const { actor, db, live, hooks } = context;
  requirePermission(actor, overHttp ? 'administer' : 'edit');
  const { revision } = live;
  const plan = await findPlan(context, id);
  const site = await loadNewSite(context, plan);
  const { status, launchAt } = await readLaunch(db, id);
  const judgedFor = status === 'scheduled' ? launchAt : null;
  const now = judgedFor === null ? Date.now() : Date.parse(judgedFor);
  const rows = (await readPlanRows(db, id)).filter(
    ({ state, decision }) => state !== 'decided' || decision !== 'leave',
  );

  const problems = new Map<number, string>();
  const arrivals = new Map<NewPage, number[]>();
  const pace = createPace();
  for (const row of rows) {
    await pace();
    const address = oldAddress(plan, row.path);
    const result = reach(withHooks(live.current, hooks, now), site, address, now);
    const itself = site.isAt(plan.oldHost) ? site.at(address) : undefined;
    const goal = goalOf(row, site);
    const arrival = goal && goal !== 'gone' && meets(result, goal) ? goal : result.page;
    const page = result.rule === null ? itself : arrival;
    const problem = findProblem(row, result, page, goal);
    if (problem !== null) problems.set(row.position, problem);
    else if (page && !arrivals.get(page)?.push(row.position)) arrivals.set(page, [row.position]);
  }

  const toAsk = overHttp ? [...arrivals] : [];
  await askPages(context, site, toAsk.slice(0, MAX_ASKED), problems);
  const verification: StoredVerification = {
    verifiedAt: new Date().toISOString(),
    judgedFor,
    passed: rows.length - problems.size,
    failed: problems.size,
    asked: Math.min(toAsk.length, MAX_ASKED),
    notAsked: Math.max(toAsk.length - MAX_ASKED, 0),
    version: plan.version,
    revision,
  };
  await db.$transaction(async (queries) => {
    if ((await findPlan(context, id, queries)).version !== plan.version) {
      throw new WaypostError('conflict', 'The plan changed while it was verified. Verify again.');
    }
    await writeProblems(queries, id, problems);
    const data = { verification: JSON.stringify(verification) };
    await queries.plan.update({ where: { id }, data });
  });
  return getPlan(context, id);
}

/** `page` is the new or chosen URL on which the visitor ends up. */
function findProblem(
  row: StoredRow,
  result: Reach,
  page: NewPage | undefined,
  goal: Goal | null | undefined,
): string | null {
  const fact = `It ${describeReach(result)}`;
  if (goal === 'gone') return meets(result, goal) ? null : `${fact}, and should answer 410.`;
  if (result.rule === null) {
    if (page) return null;
    if (goal === undefined) return LOST_TARGET;
    if (row.state === 'unchanged') return 'It is no longer among the new URLs. Match again.';
    return goal === null ? `${fact}, and has no decision.` : `${fact}.`;
  }
  if (!page) return result.end ? `${fact}, which is not a new URL.` : `${fact}.`;
  if (result.hops > 1) return `${fact}.`;
  return goal && goal !== page ? `${fact}, and should lead to ${goal.path}.` : null;
}

async function askPages(
  { live }: Context,
  site: NewSite,
  arrivals: [NewPage, number[]][],
  problems: Map<number, string>,
): Promise<void> {
  const asker = new TargetAsker({ allowed: live.settings.allowedAddresses });
  await Promise.all(
    arrivals.map(async ([page, positions]) => {
      const { outcome, detail } = await asker.ask(formatAddress(site.addressOf(page)));
      if (outcome === 'ok') return;
      for (const position of positions) problems.set(position, `Asked for ${page.path}. ${detail}`);
    }),
  );
}
