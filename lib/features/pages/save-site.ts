import { fieldError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Site } from '@/lib/core/model/content-schema';
import { defaultSiteSettings } from '@/lib/core/model/site-settings';
import { findPages, readSites } from '@/lib/platform/db/content-tables';
import { commitContent } from './commit-content';
import { getSite } from './get-site';
import { followPages } from './redirect-moves';
import type { NewSite, SavedSite, SitePatch } from './schema';

export async function createSite(context: Context, input: NewSite): Promise<SavedSite> {
  const { result, report } = await commitContent(context, {
    kind: 'site',
    plan: (change) =>
      stageSite(change, null, {
        id: change.content.nextId(),
        basePath: '',
        locale: '',
        ...defaultSiteSettings(change.graph.settings),
        ...input,
      }),
    describe: (site) => `Created the site ${site.name}`,
  });
  return { ...result, ...report };
}

/** A new host or base path moves every page, with its redirect. */
export async function updateSite(
  context: Context,
  id: string,
  patch: SitePatch,
  { dryRun = false } = {},
): Promise<SavedSite> {
  const { result, report } = await commitContent(context, {
    kind: 'site',
    dryRun,
    async plan(change, notes) {
      const before = await getSite(context, id, change.queries);
      const site = await stageSite(change, before, { ...before, ...patch });
      if (isAtSameAddress(site, before)) return site;
      const pace = createPace();
      for (const page of await findPages(change.queries, 'siteId', [id])) {
        const rest = page.path === '/' ? '' : page.path.slice(before.basePath.length);
        change.content.updatePage(page, { host: site.host, path: site.basePath + rest || '/' });
        await pace();
      }
      await followPages(change, [site], notes);
      return site;
    },
    describe: (site) => `Edited the site ${site.name}`,
  });
  return { ...result, ...report };
}

async function stageSite(change: ChangeDraft, before: Site | null, site: Site): Promise<Site> {
  change.content.changeSite(before, site);
  const twin = (await readSites(change.queries)).find(
    (other) => other.id !== site.id && isAtSameAddress(other, site),
  );
  if (twin) {
    const message = `The site ${twin.name} is already at ${site.host}${site.basePath}. Choose another host or base path.`;
    throw fieldError('duplicate', 'host', message);
  }
  const { statuses } = change.graph.settings;
  if (site.redirectStatus !== before?.redirectStatus && !statuses.includes(site.redirectStatus)) {
    const message = `${site.redirectStatus} is not among the statuses that the settings offer.`;
    throw fieldError('invalid', 'redirectStatus', message);
  }
  return site;
}

function isAtSameAddress(one: Site, other: Site): boolean {
  return one.host === other.host && one.basePath === other.basePath;
}
