import { referenceTo } from '@/lib/content/paths';
import type { Page } from '@/lib/content/schema';
import { readSites, scanPages } from '@/lib/db/content-tables';
import type { Queries } from '@/lib/db/database';
import { sql } from '@/lib/db/sql';
import type { LivePage } from '@/lib/engine/context';
import { ContentIndex } from '@/lib/serving/content-index';
import { applyContentUpdate, type Update } from '@/lib/serving/feed-format';
import { loadBrokenTargets } from './broken-targets';
import type { Entry } from './entries';

export function toLivePage(page: Page): LivePage {
  const { host, path, external } = page;
  return { reference: referenceTo(page), host, path, external };
}

export async function loadContent(queries: Queries): Promise<ContentIndex> {
  const index = new ContentIndex();
  index.brokenTargets = await loadBrokenTargets(queries);
  for (const site of await readSites(queries)) index.putSite(site);
  for await (const pages of scanPages(queries, sql`"published"`)) {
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
    return after ? { site: { id, host: after.host } } : { removedSite: id };
  }
  if (entry.after?.published) return { page: toLivePage(entry.after) };
  return entry.before && { removedPage: referenceTo(entry.before) };
}
