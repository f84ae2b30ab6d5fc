import { fieldError } from '@/lib/base/errors';
import type { Page, Site } from '@/lib/core/model/content-schema';
import { joinPath } from '@/lib/core/model/page-paths';
import { findPages } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';
import { findSiblingWithSlug } from './page-queries';

type Position = Pick<Page, 'kind' | 'parentId' | 'slug'> & { id?: string };

/** The path that a page gets at this position, which must be open to it. */
export async function pathAt(queries: Queries, site: Site, position: Position): Promise<string> {
  const { kind, parentId, slug } = position;
  if (slug === '' && (parentId !== null || kind === 'file')) {
    throw fieldError('invalid', 'slug', 'Enter a slug. Only the home page goes without one.');
  }
  const [parent] = parentId === null ? [] : await findPages(queries, 'id', [parentId]);
  if (
    parentId !== null &&
    (parent?.siteId !== site.id || parent.kind === 'file' || parent.external)
  ) {
    const message = "The parent must be one of this site's own pages, not a file or a synced page.";
    throw fieldError('invalid', 'parentId', message);
  }
  if (slug !== '') await requireFreeSlug(queries, site, position);
  return joinPath(parent?.path ?? site.basePath, slug);
}

/** Everything below a page, parents before their children. */
export async function findDescendants(queries: Queries, page: Page): Promise<Page[]> {
  const levels: Page[][] = [];
  for (let level = [page]; level.length > 0; levels.push(level)) {
    const ids = level.map(({ id }) => id);
    level = (await findPages(queries, 'parentId', ids)).filter(({ id }) => id !== page.id);
  }
  return levels.flat();
}

/** Where sub-pages do not follow their parent, siblings' paths need not clash when their slugs do. */
async function requireFreeSlug(queries: Queries, site: Site, position: Position): Promise<void> {
  const sibling = await findSiblingWithSlug(queries, site.id, position);
  if (!sibling) return;
  const message = `"${sibling.title}" beside it already has the slug ${sibling.slug}. Choose another.`;
  throw fieldError('duplicate', 'slug', message);
}
