import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { Instance, SiteKnowledge } from '@/lib/changes/context/instance';
import { canReplay, type Position } from '@/lib/changes/replay/read-updates';
import { createSuggester, type Suggester, type SuggestPage } from '@/lib/core/ranking/suggester';
import { readSites, scanPublishedPages } from '@/lib/platform/db/content-tables';
import { readState } from '@/lib/platform/db/state';
import { knownMoves } from './known-moves';

/** Each holds all of its site's paths and titles in memory. */
const MAX_SITES_KEPT = 4;

/** Suggests among a site's published pages and files. The caller checks who may see the site. */
export async function siteSuggester(instance: Instance, siteId: string): Promise<Suggester> {
  const { suggesters } = instance;
  // Each call waits for the one before it, so that many at once build the suggester once.
  const earlier = suggesters.get(siteId)?.catch(() => undefined);
  const updated = Promise.resolve(earlier).then((known) => bringUpToDate(instance, siteId, known));
  suggesters.delete(siteId);
  suggesters.set(siteId, updated);
  for (const id of [...suggesters.keys()].slice(0, -MAX_SITES_KEPT)) suggesters.delete(id);
  return (await updated).suggester;
}

async function bringUpToDate(
  instance: Instance,
  siteId: string,
  known?: SiteKnowledge,
): Promise<SiteKnowledge> {
  const { epoch, revision } = instance.live;
  if (known?.epoch === epoch && known.revision === revision) return known;

  const site = (await readSites(instance.db)).find(({ id }) => id === siteId);
  if (!site)
    throw new WaypostError('not_found', 'There is no such site. It may have been deleted.');
  const moves = await knownMoves(instance, site.host);
  if (known && !(await mayHaveOtherPages(instance, known))) {
    await known.suggester.relearn(moves, createPace());
    return { epoch, revision, suggester: known.suggester };
  }
  const pages = await publishedPages(instance, siteId);
  return { epoch, revision, suggester: await createSuggester(pages, moves, createPace()) };
}

async function mayHaveOtherPages({ db }: Instance, since: Position): Promise<boolean> {
  if (!(await canReplay(db, since, await readState(db)))) return true;
  const where = { changeId: { gt: since.revision }, subject: { in: ['page', 'site'] } };
  return (await db.changeEntry.findFirst({ where, select: { changeId: true } })) !== null;
}

async function publishedPages({ db }: Instance, siteId: string): Promise<SuggestPage[]> {
  const pages: SuggestPage[] = [];
  for await (const slice of scanPublishedPages(db, siteId)) {
    pages.push(...slice.map(({ path, title }) => ({ path, title })));
  }
  return pages;
}
