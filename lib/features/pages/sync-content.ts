import { fieldError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { decode } from '@/lib/base/url-text';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Site } from '@/lib/core/model/content-schema';
import { commitContent } from './commit-content';
import { getSite } from './get-site';
import type { Notes } from './notes';
import { pathOnSite } from './outside-paths';
import type { OutsidePage, SyncCounts, SyncOptions, SyncReport } from './outside-schema';
import { followPages } from './redirect-moves';
import { notePointing } from './replace-pages';
import { outsideKey, stageSync, type SyncedPage } from './stage-sync';

/** Takes the whole site as an outside CMS has it now, and redirects each page that has moved. */
export function syncContent(
  context: Context,
  siteId: string,
  pages: readonly OutsidePage[],
  options: SyncOptions = {},
): Promise<SyncReport> {
  return syncSite(context, siteId, (site) => checkPages(site, pages, 'pages'), options);
}

export async function syncSite(
  context: Context,
  siteId: string,
  pagesOf: (site: Site, notes: Notes) => Promise<SyncedPage[]>,
  { dryRun = false, force = false }: SyncOptions,
): Promise<SyncReport> {
  const { result, report } = await commitContent(context, {
    kind: 'sync',
    dryRun,
    async plan(change, notes) {
      const site = await getSite(context, siteId, change.queries);
      const counts = await stageSync(change, site, await pagesOf(site, notes), force);
      await finishSync(change, [site], notes);
      return { site, counts };
    },
    describe: ({ site, counts }) => describeSync([site], counts),
  });
  return { ...result.counts, ...report };
}

export async function finishSync(change: ChangeDraft, sites: Site[], notes: Notes): Promise<void> {
  await followPages(change, sites, notes);
  await notePointing(change, notes);
}

export function describeSync(sites: readonly Site[], counts: SyncCounts): string {
  const figures = Object.entries(counts).map(
    ([word, count]) => `${count.toLocaleString('en')} ${word}`,
  );
  return `Synced ${sites.map(({ name }) => name).join(', ')}: ${figures.join(', ')}`;
}

/** One bad page refuses the whole list: left out, it would count as removed. */
export async function checkPages(
  site: Site,
  pages: readonly OutsidePage[],
  field: string,
): Promise<SyncedPage[]> {
  const pace = createPace();
  const keys = new Set<string>();
  const idsByPath = new Map<string, string>();
  const checked: SyncedPage[] = [];
  for (const [index, { id, kind = 'page', title, path: address }] of pages.entries()) {
    const refuse = (problem: string): Error =>
      fieldError('invalid', `${field}.${index}`, `The ${kind} with the id ${id} ${problem}.`);
    const path = pathOnSite(site, address);
    if (path.problem !== undefined)
      throw refuse(`is at ${address.slice(0, 200)}, which ${path.problem}`);
    const page = { kind, externalId: id, path: path.value, title: tidyTitle(title ?? '') };
    if (keys.has(outsideKey(page))) throw refuse('is listed twice');
    const otherId = idsByPath.get(decode(page.path));
    if (otherId !== undefined)
      throw refuse(`is at ${page.path}, as is the one with the id ${otherId}`);
    keys.add(outsideKey(page));
    idsByPath.set(decode(page.path), id);
    checked.push(page);
    await pace();
  }
  return checked;
}

/** A title is only a label here, so an odd one is no reason to refuse a sync. */
function tidyTitle(title: string): string {
  return title
    .slice(0, 500)
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();
}
