import { randomBytes } from 'node:crypto';
import { slices } from '@/lib/base/slices';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { requireHost } from '@/lib/core/model/rule-limits';
import { getPlan } from './get-plan';
import { matchUrls } from './match-urls';
import { storeNewSite } from './new-site';
import { findingColumns, inThousandths, NO_DECISION, writePlanRows } from './plan-tables';
import { commonestOrigin, LeftOutTally, readHost, readLists, refuse } from './read-lists';
import { readNewUrls } from './read-new-urls';
import { readOldUrls } from './read-old-urls';
import { DEFAULT_THRESHOLD, type MatchProgress, type NewPlan, type Plan } from './schema';

export interface PlanFiles {
  old: readonly Blob[];
  new: readonly Blob[];
}

/** Reads the old and the new URLs, matches them, and stores the plan. No redirect is made yet. */
export async function createPlan(
  context: Context,
  files: PlanFiles,
  options: NewPlan = {},
  onProgress?: (progress: MatchProgress) => void,
): Promise<Plan> {
  const { actor, db, live } = context;
  requirePermission(actor, 'edit');
  if (files.old.length === 0)
    throw refuse('old', 'Give the old URLs: a sitemap, crawl, log or list.');
  const leftOut = new LeftOutTally();
  const lists = await readLists(files.old, 'old');
  const namedHost = options.oldHost
    ? readHost(options.oldHost, 'oldHost')
    : (await commonestOrigin(lists))?.host;
  const fallbackOrigin = namedHost ? `https://${namedHost}` : null;
  const site = await readNewUrls(
    context,
    { ...options, files: files.new, fallbackOrigin },
    leftOut,
  );
  const { host, urls } = await readOldUrls(lists, namedHost ?? site.host, live.settings, leftOut);
  requireHost(actor, host);

  const threshold = inThousandths(options.threshold ?? DEFAULT_THRESHOLD);
  const paths = urls.map(({ path }) => path);
  const findings = await matchUrls(context, { oldHost: host, paths, site, threshold, onProgress });

  const id = randomBytes(6).toString('hex');
  const now = new Date().toISOString();
  await db.$transaction(async (queries) => {
    await queries.plan.create({
      data: {
        id,
        name: options.name || `Relaunch of ${host}`.slice(0, 100),
        oldHost: host,
        newOrigin: site.origin,
        siteId: site.siteId,
        newCount: site.pages.length,
        threshold,
        leftOut: JSON.stringify(leftOut.list()),
        sectionsOff: '[]',
        hidesLivePages: false,
        version: 1,
        createdAt: now,
        createdBy: actor.name,
        updatedAt: now,
      },
    });
    await storeNewSite(queries, id, site);
    const blank = { planId: id, ...NO_DECISION, version: 1, problem: null, searchText: '' };
    for (const slice of slices(findings.entries())) {
      const rows = slice.flatMap(([position, finding]) => {
        const url = urls[position];
        if (!url) return [];
        return { ...blank, ...url, position, state: finding.found, ...findingColumns(finding) };
      });
      await writePlanRows(queries, rows);
    }
  });
  return getPlan(context, id);
}
