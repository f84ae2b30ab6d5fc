import { SLICE_SIZE, slices } from '@/lib/base/slices';
import type { Actor } from '@/lib/core/model/actor';
import { deadUrlId, type DeadUrl, type Sighting } from '@/lib/core/runtime/dead-url';
import { insertRows, overwrite, selectRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';
import { identifier, isAmong, sql, type Sql } from '@/lib/platform/db/sql';

export type FileKind = 'list' | 'log';

export interface NotFoundRow extends Sighting {
  hits: number;
  firstSeenAt: string;
  lastSeenAt: string;
  referrer: string | null;
}

export interface InboxRow extends NotFoundRow {
  ignoredAt: string | null;
  resolvedAt: string | null;
}

export interface RankedRow extends NotFoundRow {
  /** Decides who leaves a full table. Unlike the hits, it includes a head start. */
  standing: number;
}

export interface ImportedRow extends RankedRow {
  importedFrom: FileKind | null;
  ignoredAt: string | null;
}

const NOT_FOUND: Table<NotFoundRow> = {
  name: 'NotFound',
  key: ['host', 'path', 'query'],
  columns: {
    host: 'text',
    path: 'text',
    query: 'text',
    hits: 'integer',
    firstSeenAt: 'text',
    lastSeenAt: 'text',
    referrer: 'text',
    onlyWithQuery: 'boolean',
  },
};

const INBOX: Table<InboxRow> = {
  ...NOT_FOUND,
  columns: { ...NOT_FOUND.columns, ignoredAt: 'text', resolvedAt: 'text' },
};

const RANKED: Table<RankedRow> = {
  ...NOT_FOUND,
  columns: { ...NOT_FOUND.columns, standing: 'integer' },
};

const IMPORTED: Table<ImportedRow> = {
  ...RANKED,
  columns: { ...RANKED.columns, importedFrom: 'text', ignoredAt: 'text' },
};

const BY_URL = sql`"host", "path", "query"`;

const ADD_TO_ROW = sql`
  "hits" = "NotFound"."hits" + excluded."hits",
  "standing" = CASE WHEN "NotFound"."standing" + excluded."hits" > excluded."standing"
    THEN "NotFound"."standing" + excluded."hits" ELSE excluded."standing" END,
  ${keepIf('firstSeenAt', sql`<`)},
  ${keepIf('lastSeenAt', sql`>`)},
  "onlyWithQuery" = ("NotFound"."onlyWithQuery" AND excluded."onlyWithQuery"),
  "referrer" = coalesce(excluded."referrer", "NotFound"."referrer")`;

const REPLACE = overwrite([
  'hits',
  'firstSeenAt',
  'lastSeenAt',
  'referrer',
  'onlyWithQuery',
  'standing',
  'importedFrom',
]);

/** Adds each row to the stored one of its URL, or inserts it. */
export async function addToRows(queries: Queries, rows: Iterable<RankedRow>): Promise<void> {
  for (const slice of slices(rows)) await insertRows(queries, RANKED, slice, ADD_TO_ROW);
}

/** Writes one slice of rows over the stored ones. An ignored URL stays ignored. */
export function replaceRows(queries: Queries, rows: readonly ImportedRow[]): Promise<void> {
  return insertRows(queries, IMPORTED, rows, REPLACE);
}

/** The rows on the actor's hosts, by host and path: all of them, or those with these paths. */
export async function* scanInbox(
  queries: Queries,
  actor: Actor,
  paths?: readonly string[],
): AsyncGenerator<InboxRow[]> {
  const scope = sql`${hostScope(actor)} AND ${paths ? isAmong('path', paths) : sql`TRUE`}`;
  for (let after = sql`TRUE`; ;) {
    const where = sql`${after} AND ${scope}`;
    const rows = await selectRows(queries, INBOX, { where, orderBy: BY_URL, limit: SLICE_SIZE });
    yield rows;
    const last = rows[SLICE_SIZE - 1];
    if (!last) return;
    after = comesAfter(last);
  }
}

/** The whole table, with the columns that an import compares. */
export async function* scanAllRows(queries: Queries): AsyncGenerator<ImportedRow[]> {
  for (let last: DeadUrl | undefined = { host: '', path: '' }; last;) {
    const selection = { where: comesAfter(last), orderBy: BY_URL, limit: SLICE_SIZE };
    const rows: ImportedRow[] = await selectRows(queries, IMPORTED, selection);
    yield rows;
    last = rows.at(-1);
  }
}

/** The ids, without their query, of the entries that have one and are not ignored. */
export async function readPathsWithQueries(queries: Queries): Promise<Set<string>> {
  const rows = await queries.$queryRaw<DeadUrl[]>`
    SELECT DISTINCT "host", "path" FROM "NotFound" WHERE "query" <> '' AND "ignoredAt" IS NULL`;
  return new Set(rows.map(deadUrlId));
}

function comesAfter({ host, path, query = '' }: DeadUrl): Sql {
  return sql`(${BY_URL}) > (${host}, ${path}, ${query})`;
}

/** Keeps the stored value where it compares so to the new one. */
function keepIf(name: keyof NotFoundRow, comparison: Sql): Sql {
  const column = identifier(name);
  return sql`${column} = CASE WHEN "NotFound".${column} ${comparison} excluded.${column}
    THEN "NotFound".${column} ELSE excluded.${column} END`;
}
