import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import type { Queries } from '@/lib/platform/db/database';
import { oldAddress } from './addresses';
import { addExactRules, type PlannedUrl } from './exact-rules';
import type { StoredPlan } from './find-plan';
import { loadNewSite, type NewSite } from './new-site';
import { readOwnRules } from './own-rules';
import { candidatesOf, readPlanRows, targetOf, type StoredRow } from './plan-tables';
import { addPrefixRules } from './prefix-rules';
import type { Goal } from './reach';
import { RuleTrial } from './rule-trial';
import type { ApplyOptions, Section } from './schema';

export const LOST_TARGET = 'Its target is no longer among the new URLs. Match again.';

export interface Design {
  trial: RuleTrial;
  urls: PlannedUrl[];
  sections: Section[];
  /** Old URLs with a goal that are pages in Waypost, which a redirect would hide. */
  livePages: number;
}

/** The rules that give each old URL its planned answer, as proven by the engine. */
export async function designRules(
  context: Context,
  queries: Queries,
  plan: StoredPlan,
  {
    launchAt,
    hideLivePages = plan.hidesLivePages,
  }: Pick<ApplyOptions, 'launchAt' | 'hideLivePages'>,
): Promise<Design> {
  const site = await loadNewSite(context, plan, queries);
  const ownRules = await readOwnRules(queries, plan.id);
  const trial = await RuleTrial.open(context, queries, { plan, site, ownRules, launchAt });
  const { current } = context.live;
  const { content, settings } = current;

  const pace = createPace();
  const urls: PlannedUrl[] = [];
  let livePages = 0;
  for (const row of await readPlanRows(queries, plan.id)) {
    await pace();
    const url: PlannedUrl = { row, address: oldAddress(plan, row.path), goal: null };
    urls.push(url);
    const goal = goalOf(row, site);
    if (goal === null) continue;
    const page = url.address.query === '' ? content.pageFor(url.address, settings) : null;
    // A page in another spelling is not hidden by a rule that leads to it.
    const isLive = page && !site.includes(page, current);
    const samePath = site.at(url.address);
    if (goal === undefined) url.problem = LOST_TARGET;
    else if (samePath && (trial.staysOnHost || (trial.catchesNewUrls && goal !== samePath))) {
      if (row.state !== 'redirected') url.problem = 'It is one of the new URLs now. Match again.';
    } else if (isLive && row.state !== 'redirected') {
      livePages += 1;
      if (hideLivePages) url.goal = goal;
      else url.problem = 'It is still a live page in Waypost, which a redirect would hide.';
    } else url.goal = goal;
  }

  await addExactRules(trial, urls, await readProtectedIds(queries));
  return { trial, urls, sections: await addPrefixRules(trial, queries, urls), livePages };
}

/** Null for a row that is to stay as it is, and undefined for one whose target has gone. */
export function goalOf(row: StoredRow, site: NewSite): Goal | null | undefined {
  if (row.state === 'decided' && row.decision === 'gone') return 'gone';
  const target = targetOf(row);
  if (target === null) return null;
  return site.find(
    target,
    row.state === 'decided' ? row.reference : candidatesOf(row)[0]?.reference,
  );
}

async function readProtectedIds(queries: Queries): Promise<Set<string>> {
  const rows = await queries.redirect.findMany({
    where: { protected: true },
    select: { id: true },
  });
  return new Set(rows.map(({ id }) => String(id)));
}
