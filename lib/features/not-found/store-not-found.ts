import { createPace } from '@/lib/base/pace';
import { parseQuery } from '@/lib/base/query-string';
import { escapeQuery, splitAt } from '@/lib/base/url-text';
import type { Instance } from '@/lib/changes/context/instance';
import { pathWithQuery } from '@/lib/core/runtime/dead-url';
import { keptQuery, mayNamePage, type QuerySettings } from '@/lib/core/runtime/kept-query';
import { isNoise } from '@/lib/core/runtime/noise';
import type { NotFoundSum } from '@/lib/core/runtime/not-found-buffer';
import type { Queries } from '@/lib/platform/db/database';
import { readState } from '@/lib/platform/db/state';
import { ignoreTest } from './ignored';
import { makeRoom, readFloor } from './make-room';
import { addToRows, type NotFoundRow, type RankedRow } from './not-found-table';

export { MAX_NOT_FOUND_ROWS } from './make-room';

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
  const { settings } = await readState(queries);
  const isIgnored = ignoreTest(settings);
  const floor = await readFloor(queries);
  const pace = createPace();
  // PostgreSQL refuses to update one row twice in a statement.
  const rows = new Map<string, RankedRow>();
  for (const sum of sums) {
    await pace();
    const seen = rowOf(sum, settings);
    if (isNoise(seen) || isIgnored(seen)) continue;
    const key = `${seen.host} ${pathWithQuery(seen)}`;
    const row = joinRows(seen, rows.get(key));
    rows.set(key, { ...row, standing: floor + row.hits });
  }
  await addToRows(queries, rows.values());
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

/** A client may have had other settings, or no filter at all, so its query is filtered again. */
function rowOf(sum: NotFoundSum, settings: QuerySettings): NotFoundRow {
  const { host, hits, referrer, ...times } = sum;
  const [path, given] = splitAt(pathWithQuery(sum), '?');
  const parameters = parseQuery(escapeQuery(given));
  const query = keptQuery({ path, parameters }, settings);
  const onlyWithQuery = given
    ? parameters.some((parameter) => mayNamePage(parameter, settings))
    : (sum.onlyWithQuery ?? false);
  const first = Math.min(times.firstSeenAt ?? Infinity, times.lastSeenAt);
  const firstSeenAt = new Date(first).toISOString();
  const lastSeenAt = new Date(times.lastSeenAt).toISOString();
  return { host, path, query, hits, firstSeenAt, lastSeenAt, referrer, onlyWithQuery };
}
