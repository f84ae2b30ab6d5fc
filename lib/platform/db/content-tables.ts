import { slices } from '@/lib/base/slices';
import { pathKey } from '@/lib/core/engine';
import type { Page, Site } from '@/lib/core/model/content-schema';
import { insertRows, overwrite, scanRows, selectRows, type Selection, type Table } from './bulk';
import type { Queries } from './database';
import { indexable, rowId, searchable } from './redirect-table';
import { isAmong, sql, type Sql } from './sql';

type PageRow = Omit<Page, 'id' | 'siteId' | 'parentId'> & {
  id: number;
  siteId: number;
  parentId: number | null;
};

const PAGES: Table<PageRow> = {
  name: 'Page',
  key: ['id'],
  columns: {
    id: 'integer',
    kind: 'text',
    siteId: 'integer',
    parentId: 'integer',
    slug: 'text',
    host: 'text',
    path: 'text',
    title: 'text',
    published: 'boolean',
    external: 'boolean',
    externalId: 'text',
    contentHash: 'text',
    size: 'integer',
    version: 'integer',
    updatedAt: 'text',
    updatedBy: 'text',
  },
};

const INDEXED_PAGES: Table<PageRow & { pathKey: string; searchText: string }> = {
  ...PAGES,
  columns: { ...PAGES.columns, pathKey: 'text', searchText: 'text' },
};

const REPLACE_PAGE = overwrite(Object.keys(INDEXED_PAGES.columns).filter((name) => name !== 'id'));

export async function selectPages(queries: Queries, selection: Selection): Promise<Page[]> {
  return (await selectRows(queries, PAGES, selection)).map(fromRow);
}

/** Oldest first, a slice at a time. */
export async function* scanPages(queries: Queries, where: Sql): AsyncGenerator<Page[]> {
  for await (const rows of scanRows(queries, PAGES, 'id', where)) yield rows.map(fromRow);
}

/** Those of one site, or of all. */
export function scanPublishedPages(queries: Queries, siteId?: string): AsyncGenerator<Page[]> {
  return scanPages(queries, siteId === undefined ? sql`"published"` : publishedOn(siteId));
}

export function publishedOn(siteId: string): Sql {
  return sql`"siteId" = ${rowId(siteId)} AND "published"`;
}

/** The pages that have one of these ids in a column. */
export function findPages(
  queries: Queries,
  column: 'id' | 'siteId' | 'parentId',
  ids: Iterable<string>,
): Promise<Page[]> {
  return findAmong(queries, column, [...ids].map(rowId));
}

/** The pages of any host at these paths, whatever their case and final slash. */
export function findPagesAt(queries: Queries, paths: readonly string[]): Promise<Page[]> {
  return findAmong(queries, 'pathKey', paths.map(pathKey).map(indexable));
}

/** For the write path alone. */
export async function writePages(
  queries: Queries,
  pages: readonly Page[],
  deletedIds: readonly string[],
): Promise<void> {
  const rows = pages.map((page) => ({
    ...page,
    id: Number(page.id),
    siteId: Number(page.siteId),
    parentId: page.parentId === null ? null : Number(page.parentId),
    pathKey: indexable(pathKey(page.path)),
    searchText: `${searchable(page.host + page.path)}\n${searchable(page.title)}`,
  }));
  await insertRows(queries, INDEXED_PAGES, rows, REPLACE_PAGE);
  if (deletedIds.length === 0) return;
  await queries.$executeRaw`DELETE FROM "Page" WHERE ${isAmong('id', deletedIds.map(rowId))}`;
}

export async function readSites(queries: Queries): Promise<Site[]> {
  const rows = await queries.site.findMany({ orderBy: { id: 'asc' } });
  return rows.map((row) => ({ ...row, id: String(row.id) }) as Site);
}

/** For the write path alone. Null deletes. */
export async function writeSite(queries: Queries, id: string, site: Site | null): Promise<void> {
  const where = { id: Number(id) };
  const row = site && { ...site, ...where };
  if (row) await queries.site.upsert({ where, create: row, update: row });
  else await queries.site.delete({ where });
}

/** A page's Markdown or a file's content. */
export async function readContent(
  queries: Queries,
  hash: string | null,
): Promise<Uint8Array<ArrayBuffer>> {
  if (hash === null) return new Uint8Array();
  return (await queries.content.findUniqueOrThrow({ where: { hash } })).bytes;
}

/** For the write path alone. */
export async function writeContent(
  queries: Queries,
  hash: string,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<void> {
  if ((await queries.content.count({ where: { hash } })) > 0) return;
  await queries.content.createMany({ data: { hash, bytes } });
}

async function findAmong(
  queries: Queries,
  column: string,
  values: readonly (string | number)[],
): Promise<Page[]> {
  const found: Page[] = [];
  for (const slice of slices(new Set(values))) {
    for await (const pages of scanPages(queries, isAmong(column, slice))) found.push(...pages);
  }
  return found;
}

function fromRow(row: PageRow): Page {
  const parentId = row.parentId === null ? null : String(row.parentId);
  return { ...row, id: String(row.id), siteId: String(row.siteId), parentId };
}
