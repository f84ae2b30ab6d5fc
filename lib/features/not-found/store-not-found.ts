import { createPace } from '@/lib/base/pace';
import { slices } from '@/lib/base/slices';
import type { Instance } from '@/lib/changes/context/instance';
import { isNoise } from '@/lib/core/runtime/noise';
import type { NotFoundSum } from '@/lib/core/runtime/not-found-buffer';
import { insertRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { identifier, sql, type Sql } from '@/lib/platform/db/sql';
import { readState } from '@/lib/platform/db/state';
import { ignoreTest } from './ignored';
import { makeRoom, readFloor } from './make-room';

export { MAX_NOT_FOUND_ROWS } from './make-room';

export interface NotFoundRow {
  host: string;
  path: string;
  hits: number;
  firstSeenAt: string;
  lastSeenAt: string;
  referrer: string | null;
  onlyWithQuery: boolean;
}

export const NOT_FOUND: Table<NotFoundRow> = {
  name: 'NotFound',
  key: ['host', 'path'],
  columns: {
    host: 'text',
    path: 'text',
    hits: 'integer',
    firstSeenAt: 'text',
    lastSeenAt: 'text',
    referrer: 'text',
    onlyWithQuery: 'boolean',
  },
};

export interface RankedRow extends NotFoundRow {
  /** Decides who leaves a full table. Unlike the hits, it includes a head start. */
  standing: number;
}

export const RANKED_NOT_FOUND: Table<RankedRow> = {
  ...NOT_FOUND,
  columns: { ...NOT_FOUND.columns, standing: 'integer' },
};

const ADD_TO_ROW = sql`
  "hits" = "NotFound"."hits" + excluded."hits",
  "standing" = CASE WHEN "NotFound"."standing" + excluded."hits" > excluded."standing"
    THEN "NotFound"."standing" + excluded."hits" ELSE excluded."standing" END,
  ${keepIf('firstSeenAt', sql`<`)},
  ${keepIf('lastSeenAt', sql`>`)},
  "onlyWithQuery" = ("NotFound"."onlyWithQuery" AND excluded."onlyWithQuery"),
  "referrer" = coalesce(excluded."referrer", "NotFound"."referrer")`;

/** Moves this process's own 404s into the database. If that fails, they stay for the next try. */
export function storeBufferedNotFound({ db, notFound, notFoundBatches }: Instance): Promise<void> {
  return notFoundBatches.store(db, () => {
    const sums = notFound.take();
    return sums.length === 0 ? null : (transaction) => storeNotFound(transaction, sums);
  });
}

/** Adds to the addresses that were not found, leaving out noise and what the settings ignore. */
export async function storeNotFound(queries: Queries, sums: readonly NotFoundSum[]): Promise<void> {
  if (sums.length === 0) return;
  const isIgnored = ignoreTest((await readState(queries)).settings);
  const floor = await readFloor(queries);
  const pace = createPace();
  // PostgreSQL refuses to update one row twice in a statement.
  const rows = new Map<string, RankedRow>();
  for (const sum of sums) {
    await pace();
    if (isNoise(sum) || isIgnored(sum.host, sum.path)) continue;
    const key = `${sum.host} ${sum.path}`;
    const row = joinRows(rowOf(sum), rows.get(key));
    rows.set(key, { ...row, standing: floor + row.hits });
  }
  for (const slice of slices(rows.values())) {
    await insertRows(queries, RANKED_NOT_FOUND, slice, ADD_TO_ROW);
  }
  await makeRoom(queries);
}

/** Two rows of one URL as one, with the hits of both. */
export function joinRows(row: NotFoundRow, other: NotFoundRow | undefined): NotFoundRow {
  if (!other) return row;
  const [older, newer] = row.lastSeenAt < other.lastSeenAt ? [row, other] : [other, row];
  return {
    ...newer,
    hits: row.hits + other.hits,
    firstSeenAt: row.firstSeenAt < other.firstSeenAt ? row.firstSeenAt : other.firstSeenAt,
    referrer: newer.referrer ?? older.referrer,
    onlyWithQuery: row.onlyWithQuery && other.onlyWithQuery,
  };
}

function rowOf(sum: NotFoundSum): NotFoundRow {
  const { host, path, hits, referrer, onlyWithQuery = false, ...times } = sum;
  const first = Math.min(times.firstSeenAt ?? Infinity, times.lastSeenAt);
  const firstSeenAt = new Date(first).toISOString();
  const lastSeenAt = new Date(times.lastSeenAt).toISOString();
  return { host, path, hits, firstSeenAt, lastSeenAt, referrer, onlyWithQuery };
}

/** Keeps the stored value where it compares so to the new one. */
function keepIf(name: keyof NotFoundRow, comparison: Sql): Sql {
  const column = identifier(name);
  return sql`${column} = CASE WHEN "NotFound".${column} ${comparison} excluded.${column}
    THEN "NotFound".${column} ELSE excluded.${column} END`;
}
