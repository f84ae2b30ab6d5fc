import { referenceTo } from '@/lib/content/paths';
import type { Page } from '@/lib/content/schema';
import { readSites, scanPages } from '@/lib/db/content-tables';
import type { Queries } from '@/lib/db/database';
import { sql } from '@/lib/db/sql';
import type { LivePage } from '@/lib/engine/context';
import { ContentIndex } from '@/lib/serving/content-index';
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
  if (entry.subject === 'site') {
    if (entry.after) index.putSite(entry.after);
    else index.removeSite(entry.subjectId);
  } else if (entry.after?.published) index.put(toLivePage(entry.after));
  else if (entry.before) index.remove(referenceTo(entry.before));
}
