import type { z } from 'zod';
import { slices } from '@/lib/base/slices';
import { pathKey, readableUrl } from '@/lib/core/engine';
import { exampleRequests, requiredLiteral } from '@/lib/core/engine/analysis';
import { redirectSchema, type Redirect } from '@/lib/core/model/rule-fields';
import { insertRows, overwrite, scanRows, selectRows, type Selection, type Table } from './bulk';
import type { Queries } from './database';
import { isAmong, sql, type Sql } from './sql';

type ListField = 'requirements' | 'conditions' | 'tags';
type RedirectRow = Omit<Redirect, 'id' | ListField> & Record<ListField, string> & { id: number };
type IndexedRow = RedirectRow & { sourceKey: string; targetKey: string | null; searchText: string };

const REDIRECTS: Table<RedirectRow> = {
  name: 'Redirect',
  key: ['id'],
  columns: {
    id: 'integer',
    host: 'text',
    source: 'text',
    match: 'text',
    target: 'text',
    status: 'integer',
    matchQuery: 'boolean',
    keepQuery: 'boolean',
    forceHttps: 'boolean',
    caseSensitive: 'boolean',
    strictSlash: 'boolean',
    requirements: 'text',
    conditions: 'text',
    priority: 'integer',
    enabled: 'boolean',
    startsAt: 'text',
    endsAt: 'text',
    protected: 'boolean',
    countHits: 'boolean',
    description: 'text',
    tags: 'text',
    version: 'integer',
    creationType: 'text',
    integrity: 'text',
    hits: 'integer',
    lastHitAt: 'text',
    createdAt: 'text',
    createdBy: 'text',
    updatedAt: 'text',
    updatedBy: 'text',
  },
};

const INDEXED_REDIRECTS: Table<IndexedRow> = {
  ...REDIRECTS,
  columns: { ...REDIRECTS.columns, sourceKey: 'text', targetKey: 'text', searchText: 'text' },
};

const MAX_KEY_LENGTH = 600;

/** Hits are counted apart from changes, so a save must not write back the count that it read. */
const KEEP_HITS = overwrite(
  Object.keys(INDEXED_REDIRECTS.columns).filter(
    (name) => !['id', 'hits', 'lastHitAt'].includes(name),
  ),
);

/** Ids come from URLs, so any text may arrive; what is no id finds no row. */
export function rowId(id: string): number {
  return /^[1-9]\d{0,8}$/.test(id) ? Number(id) : 0;
}

export async function selectRedirects(queries: Queries, selection: Selection): Promise<Redirect[]> {
  return (await selectRows(queries, REDIRECTS, selection)).map(fromRow);
}

/** Oldest first, a slice at a time. */
export async function* scanRedirects(
  queries: Queries,
  where: Sql = sql`TRUE`,
): AsyncGenerator<Redirect[]> {
  for await (const rows of scanRows(queries, REDIRECTS, 'id', where)) yield rows.map(fromRow);
}

/** Those of the ids that exist. */
export async function findRedirects(queries: Queries, ids: Iterable<string>): Promise<Redirect[]> {
  const found: Redirect[] = [];
  for (const slice of slices(ids)) {
    const where = isAmong('id', slice.map(rowId));
    found.push(
      ...(await selectRedirects(queries, { where, orderBy: sql`"id"`, limit: slice.length })),
    );
  }
  return found;
}

/** For the write path alone. `targetOf` gives the address that the rule's example leads to. */
export async function writeRedirects(
  queries: Queries,
  redirects: readonly Redirect[],
  targetOf: (redirect: Redirect) => string | null,
): Promise<void> {
  const rows = redirects.map((redirect) => toRow(redirect, targetOf(redirect)));
  await insertRows(queries, INDEXED_REDIRECTS, rows, KEEP_HITS);
}

/** For the write path alone. */
export async function deleteRedirects(queries: Queries, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  await queries.$executeRaw`DELETE FROM "Redirect" WHERE ${isAmong('id', ids.map(rowId))}`;
}

/** Text as the list's search compares it. */
export function searchable(text: string): string {
  return readableUrl(text).normalize('NFC').toLowerCase();
}

/** A key as it is stored: cut short, because PostgreSQL cannot index more than 2,700 bytes. */
export function indexable(key: string): string {
  return key.length > MAX_KEY_LENGTH ? [...key].slice(0, MAX_KEY_LENGTH).join('') : key;
}

function toRow(redirect: Redirect, target: string | null): IndexedRow {
  return {
    // The new fields come first: after a spread, Node.js 20 gives each row a class of its own, of 2.5 kB.
    sourceKey: indexable(sourceKey(redirect)),
    targetKey: target === null ? null : indexable(pathKey(target)),
    searchText: `${searchable(redirect.source)}\n${searchable(redirect.target ?? '')}`,
    ...redirect,
    id: Number(redirect.id),
    requirements: JSON.stringify(redirect.requirements),
    conditions: JSON.stringify(redirect.conditions),
    tags: JSON.stringify(redirect.tags),
  };
}

function sourceKey(redirect: Redirect): string {
  const literal = requiredLiteral(redirect);
  const [example] = literal.at === 'whole' ? [] : exampleRequests(redirect);
  return example ? pathKey(example.url) : literal.text;
}

function fromRow(row: RedirectRow): Redirect {
  const requirements = parseList(row.requirements, redirectSchema.shape.requirements);
  const conditions = parseList(row.conditions, redirectSchema.shape.conditions);
  return {
    ...row,
    id: String(row.id),
    requirements: requirements ?? [],
    conditions: conditions ?? [],
    tags: parseList(row.tags, redirectSchema.shape.tags) ?? [],
    // Served without its damaged conditions, the rule would catch visitors it was not meant for.
    enabled: row.enabled && requirements !== null && conditions !== null,
  };
}

function parseList<Item>(json: string, schema: z.ZodType<Item[]>): Item[] | null {
  if (json === '[]') return [];
  try {
    return schema.parse(JSON.parse(json));
  } catch {
    return null;
  }
}
