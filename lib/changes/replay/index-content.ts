import { loadBrokenTargets } from '@/lib/changes/record/broken-targets-table';
import { scanFormerPages } from '@/lib/changes/record/former-pages-table';
import type { LivePage } from '@/lib/core/engine';
import type { Entry } from '@/lib/core/model/change-entry';
import type { Page } from '@/lib/core/model/content-schema';
import { referenceTo } from '@/lib/core/model/page-paths';
import { ContentIndex } from '@/lib/core/runtime/content-index';
import { applyContentUpdate, type Update } from '@/lib/core/runtime/feed-format';
import { FormerPages } from '@/lib/core/runtime/former-pages';
import { readSites, scanPublishedPages } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';

export function toLivePage(page: Page): LivePage {
  const { host, path, external, siteId } = page;
  return { reference: referenceTo(page), host, path, external, siteId };
}

export async function loadContent(queries: Queries): Promise<ContentIndex> {
  const index = new ContentIndex();
  index.brokenTargets = await loadBrokenTargets(queries);
  index.former = new FormerPages();
  for await (const places of scanFormerPages(queries))
    for (const place of places) index.former.add(place);
  for (const site of await readSites(queries)) index.putSite(site);
  for await (const pages of scanPublishedPages(queries)) {
    for (const page of pages) index.put(toLivePage(page));
  }
  return index;
}

export function indexContent(index: ContentIndex, entry: Entry<'site' | 'page'>): void {
  const update = contentUpdate(entry);
  if (update) applyContentUpdate(index, update);
}

/** Null where visitors see no difference. */
export function contentUpdate(entry: Entry<'site' | 'page'>): Update | null {
  if (entry.subject === 'site') {
    const { after, subjectId: id } = entry;
    return after
      ? { site: { id, host: after.host, basePath: after.basePath } }
      : { removedSite: id };
  }
  if (entry.after?.published) return { page: toLivePage(entry.after) };
  return entry.before && { removedPage: referenceTo(entry.before) };
}
