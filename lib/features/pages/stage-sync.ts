import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { decode, trimSlashes } from '@/lib/base/url-text';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { PageFields } from '@/lib/changes/staging/content-draft';
import type { Page, Site } from '@/lib/core/model/content-schema';
import { findPages } from '@/lib/platform/db/content-tables';
import { pathsAbove } from './outside-paths';
import { MAX_SYNCED_PAGES, type SyncCounts } from './outside-schema';

/** A page as its CMS has it now. A sitemap gives no id and no title. */
export interface SyncedPage extends Pick<Page, 'kind' | 'externalId' | 'path'> {
  title?: string;
  /** Where an older export had it, which finds it among pages that came without ids. */
  formerPath?: string;
}

interface Pair {
  id: string;
  page: SyncedPage;
  stored: Page | undefined;
}

/** Makes these the site's synced pages. Its own pages stay as they are. Call `followPages` next. */
export async function stageSync(
  change: ChangeDraft,
  site: Site,
  pages: readonly SyncedPage[],
  force: boolean,
): Promise<SyncCounts> {
  if (pages.length > MAX_SYNCED_PAGES) {
    throw new WaypostError(
      'too_large',
      `A site can have ${countOf(MAX_SYNCED_PAGES, 'synced page')}.`,
    );
  }
  const known = (await findPages(change.queries, 'siteId', [site.id])).filter(
    (page) => page.external,
  );
  const pairs = await pairUp(change, known, pages);
  const keptIds = new Set(pairs.map(({ id }) => id));
  const live = known.filter(({ published }) => published);
  const removed = live.filter(({ id }) => !keptIds.has(id));
  if (!force && removed.length > live.length / 2) {
    const message = `This would remove ${removed.length} of the ${countOf(live.length, 'page')} of ${site.name}. If that is meant, send it again with force=true.`;
    throw new WaypostError('conflict', message, { context: { needsForce: true } });
  }

  const pace = createPace();
  const counts = { moved: 0, added: 0, removed: removed.length };
  const idsByPath = new Map(pairs.map(({ id, page }) => [trimSlashes(page.path), id]));
  for (const pair of pairs) {
    const { id, page, stored } = pair;
    const fields = fieldsOf(site, pair, idsByPath);
    if (stored) change.content.updatePage(stored, fields);
    else change.content.createPage(fields, id);
    if (!stored?.published) counts.added += 1;
    else if (decode(stored.path) !== decode(page.path)) counts.moved += 1;
    await pace();
  }
  // Kept, so that the rules that lead to a page work again when the CMS publishes it again.
  for (const page of removed) {
    change.content.updatePage(page, { published: false, parentId: null });
    await pace();
  }
  return counts;
}

export function outsideKey({ kind, externalId }: Pick<Page, 'kind' | 'externalId'>): string {
  return `${kind}:${externalId}`;
}

/** By id. Where one side has none, by path, so that sitemaps and syncs can take turns. */
async function pairUp(
  change: ChangeDraft,
  known: readonly Page[],
  pages: readonly SyncedPage[],
): Promise<Pair[]> {
  const hasId = ({ externalId }: Pick<Page, 'externalId'>): boolean => externalId !== null;
  const byId = new Map(known.filter(hasId).map((page) => [outsideKey(page), page]));
  const byPath = new Map<string, Page>();
  for (const page of known) {
    if (!byPath.get(decode(page.path))?.published) byPath.set(decode(page.path), page);
  }
  const pace = createPace();
  const pairs: Pair[] = [];
  const pairedIds = new Set<string>();
  for (const page of pages) {
    const atPath =
      byPath.get(decode(page.formerPath ?? page.path)) ?? byPath.get(decode(page.path));
    const isSame =
      atPath &&
      !pairedIds.has(atPath.id) &&
      (!hasId(page) || (!hasId(atPath) && atPath.kind === page.kind));
    const stored = byId.get(outsideKey(page)) ?? (isSame ? atPath : undefined);
    if (stored) pairedIds.add(stored.id);
    pairs.push({ id: stored?.id ?? change.content.nextId(), page, stored });
    await pace();
  }
  return pairs;
}

function fieldsOf(site: Site, { page, stored }: Pair, idsByPath: Map<string, string>): PageFields {
  const slug = trimSlashes(page.path.slice(site.basePath.length)).split('/').at(-1) ?? '';
  const parentPath = [...pathsAbove(page.path, site.basePath)].find((path) => idsByPath.has(path));
  return {
    kind: stored?.kind ?? page.kind,
    siteId: site.id,
    parentId: parentPath === undefined ? null : (idsByPath.get(parentPath) ?? null),
    slug,
    host: site.host,
    path: page.path,
    title: page.title || (stored?.title !== stored?.slug && stored?.title) || slug || site.name,
    published: true,
    external: true,
    externalId: page.externalId ?? stored?.externalId ?? null,
    contentHash: null,
    size: 0,
  };
}
