import { slices } from '@/lib/base/slices';
import { pathKey } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import type { Page } from '@/lib/core/model/content-schema';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { countRows, limitTo } from '@/lib/platform/db/bulk';
import { scanPages, selectPages } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';
import { indexable, rowId, scanRedirects, searchable } from '@/lib/platform/db/redirect-table';
import { allOf, contains, endsWith, isAmong, sql, type Sql } from '@/lib/platform/db/sql';
import type { PageQuery } from './schema';

/** A page that has left its outside CMS is remembered in case it returns, but not shown. */
const IS_SHOWN = sql`("published" OR NOT "external")`;

/** By path, or for a search shortest path first. `total` counts all that match. */
export async function selectShownPages(
  queries: Queries,
  actor: Actor,
  { siteId, parentId, q, kind, published, ...paging }: PageQuery,
): Promise<{ pages: Page[]; total: number }> {
  const conditions = [hostScope(actor), IS_SHOWN];
  if (siteId !== undefined) conditions.push(sql`"siteId" = ${rowId(siteId)}`);
  if (parentId !== undefined) conditions.push(isChildOf(parentId === 'root' ? null : parentId));
  if (kind !== undefined) conditions.push(sql`"kind" = ${kind}`);
  if (published !== undefined) conditions.push(sql`"published" = ${published}`);
  if (q) conditions.push(contains('searchText', searchable(q.replace(/^https?:\/\//i, ''))));

  const where = allOf(conditions);
  const orderBy = q ? sql`length("pathKey"), "pathKey", "id"` : sql`"pathKey", "id"`;
  const [pages, total] = await Promise.all([
    selectPages(queries, { where, orderBy, ...limitTo(paging) }),
    countRows(queries, 'Page', where),
  ]);
  return { pages, total };
}

/** The ids of those pages that have children. */
export async function findParentsAmong(
  queries: Queries,
  pages: readonly Page[],
): Promise<Set<string>> {
  const ids = pages.map(({ id }) => Number(id));
  const rows = await queries.$queryRaw<{ parentId: number | bigint }[]>`
    SELECT DISTINCT "parentId" FROM "Page" WHERE ${isAmong('parentId', ids)} AND ${IS_SHOWN}`;
  return new Set(rows.map(({ parentId }) => String(parentId)));
}

/** Another of the site's own pages with this parent and slug. A new page has no id yet. */
export async function findSiblingWithSlug(
  queries: Queries,
  siteId: string,
  { id = '', parentId, slug }: Pick<Page, 'parentId' | 'slug'> & { id?: string },
): Promise<Page | undefined> {
  const where = allOf([
    isChildOf(parentId),
    sql`"siteId" = ${rowId(siteId)} AND "id" <> ${rowId(id)} AND "slug" <> '' AND NOT "external"`,
    endsWith('pathKey', pathKey(`/${slug}`)),
  ]);
  return (await selectPages(queries, { where, orderBy: sql`"id"`, limit: 1 }))[0];
}

/** The published pages on the actor's hosts that have an id from an outside CMS. */
export function scanSyncedPages(queries: Queries, actor: Actor): AsyncGenerator<Page[]> {
  return scanPages(queries, sql`"published" AND "externalId" IS NOT NULL AND ${hostScope(actor)}`);
}

/** The stored rules whose target has one of these keys. */
export async function* scanRedirectsTo(
  queries: Queries,
  targetKeys: readonly string[],
): AsyncGenerator<Redirect[]> {
  for (const slice of slices(targetKeys.map(indexable))) {
    yield* scanRedirects(queries, isAmong('targetKey', slice));
  }
}

function isChildOf(parentId: string | null): Sql {
  return parentId === null ? sql`"parentId" IS NULL` : sql`"parentId" = ${rowId(parentId)}`;
}
