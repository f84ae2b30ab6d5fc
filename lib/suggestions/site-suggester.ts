import { readSites, scanPages } from '@/lib/db/content-tables';
import { sql } from '@/lib/db/sql';
import { WaypostError } from '@/lib/errors';
import type { Instance } from '@/lib/instance/instance';
import { createPace } from '@/lib/serving/pace';
import { createSuggester, type Suggester, type SuggestPage } from '@/lib/suggest/suggester';
import { knownMoves } from './known-moves';

/** Suggests among a site's published pages and files. The caller checks who may see the site. */
export async function siteSuggester(instance: Instance, siteId: string): Promise<Suggester> {
  const site = (await readSites(instance.db)).find(({ id }) => id === siteId);
  if (!site)
    throw new WaypostError('not_found', 'There is no such site. It may have been deleted.');
  const pages: SuggestPage[] = [];
  const where = sql`"siteId" = ${Number(siteId)} AND "published"`;
  for await (const slice of scanPages(instance.db, where)) pages.push(...slice);
  return createSuggester(pages, await knownMoves(instance, site.host), createPace());
}
