import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import type { KnownMove } from '@/lib/core/ranking/lessons';
import { advancePlan, findPlan } from './find-plan';
import { getPlan } from './get-plan';
import { matchUrls, type MatchTask } from './match-urls';
import { loadNewSite, storeNewSite, type NewSite } from './new-site';
import { isOutside } from './new-url-queries';
import { readOwnRules } from './own-rules';
import {
  candidatesOf,
  findingColumns,
  inThousandths,
  ofPlan,
  readPlanRows,
  scanPlanRows,
  targetOf,
  writePlanRows,
  type Finding,
  type StoredRow,
} from './plan-tables';
import { LeftOutTally } from './read-lists';
import { readNewUrls } from './read-new-urls';
import type { Candidate, LeftOut, MatchOptions, MatchProgress, Plan } from './schema';

/** Matches against the new URLs as they are now, or against others. Decisions stay, and teach. */
export async function matchAgain(
  context: Context,
  id: string,
  files: readonly Blob[] = [],
  options: MatchOptions = {},
  onProgress?: (progress: MatchProgress) => void,
): Promise<Plan> {
  const { db } = context;
  requirePermission(context.actor, 'edit');
  const plan = await findPlan(context, id);
  const hasOtherUrls = files.length > 0 || options.siteId !== undefined;
  const tally = new LeftOutTally();
  // Another sitemap of a staging site is still meant for the plan's host.
  const newHost = options.newHost ?? plan.newOrigin;
  const site = hasOtherUrls
    ? await readNewUrls(context, { ...options, files, newHost, fallbackOrigin: null }, tally)
    : await loadNewSite(context, plan);

  const before = await readPlanRows(db, id);
  const threshold = options.threshold ? inThousandths(options.threshold) : plan.threshold;
  const findings = await matchUrls(context, {
    oldHost: plan.oldHost,
    paths: before.map(({ path }) => path),
    site,
    threshold,
    ...(await lessonsOf(before, site, threshold)),
    ownRules: await readOwnRules(db, id),
    onProgress,
  });

  // The rows are read afresh, since editors may have decided while this was matching.
  await db.$transaction(async (queries) => {
    const current = await findPlan(context, id, queries);
    for await (const rows of scanPlanRows(queries, ofPlan(id))) {
      const matched = rows.map((row) => {
        const finding = findings[row.position];
        return finding ? withFinding(row, finding, site, current.version + 1) : row;
      });
      await writePlanRows(queries, matched);
    }
    if (hasOtherUrls) await storeNewSite(queries, id, site);
    const ofOldUrls = (JSON.parse(current.leftOut) as LeftOut[]).filter(
      ({ reason }) => reason !== 'newUrl',
    );
    await advancePlan(queries, current, {
      threshold,
      newCount: site.pages.length,
      newOrigin: site.origin,
      siteId: site.siteId,
      ...(hasOtherUrls && { leftOut: JSON.stringify([...ofOldUrls, ...tally.list()]) }),
    });
  });
  return getPlan(context, id);
}

/** Decisions first, since a match is only likely. */
async function lessonsOf(
  rows: readonly StoredRow[],
  site: NewSite,
  threshold: number,
): Promise<Pick<MatchTask, 'lessons' | 'earlier'>> {
  const lessons: KnownMove[] = [];
  const earlier = new Map<string, Candidate>();
  const pace = createPace();
  for (const row of rows) {
    const target = targetOf(row);
    const page = target === null ? undefined : site.find(target, row.reference);
    const [best] = row.state === 'matched' && row.confidence >= threshold ? candidatesOf(row) : [];
    if (page && isOutside(page)) continue;
    if (page && row.state === 'decided') lessons.push({ from: row.path, to: page.path });
    else if (page && best) earlier.set(row.path, best);
    await pace();
  }
  for (const [from, { path }] of earlier) lessons.push({ from, to: path });
  return { lessons, earlier };
}

function withFinding(row: StoredRow, finding: Finding, site: NewSite, version: number): StoredRow {
  const next: StoredRow = {
    ...row,
    ...findingColumns(finding),
    state: finding.found,
    problem: null,
  };
  // A decision rests while its URL is a new one or its page is away, and counts again afterwards.
  if (row.decision !== null && finding.found !== 'unchanged') {
    const page = row.target === null ? null : site.find(row.target, row.reference);
    next.state = page === undefined ? 'undecided' : 'decided';
    if (page) Object.assign(next, { target: page.path, reference: page.reference ?? null });
    if (page === undefined) next.note = `${row.target} was chosen, but is no longer a new URL.`;
  }
  const isAlike =
    next.state === row.state && candidatesOf(row)[0]?.path === finding.candidates[0]?.path;
  return isAlike ? next : { ...next, version };
}
