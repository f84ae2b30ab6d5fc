import { countRows, insertRows, slices, type Table } from '@/lib/db/bulk';
import type { Queries } from '@/lib/db/database';
import { sql } from '@/lib/db/sql';
import type { NotFoundSum } from '@/lib/serving/not-found-buffer';

export const MAX_NOT_FOUND_ROWS = 20_000;

export interface NotFoundRow {
  host: string;
  path: string;
  hits: number;
  firstSeenAt: string;
  lastSeenAt: string;
  referrer: string | null;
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
  },
};

const ADD_TO_ROW = sql`
  "hits" = "NotFound"."hits" + excluded."hits",
  "lastSeenAt" = CASE WHEN "NotFound"."lastSeenAt" > excluded."lastSeenAt"
    THEN "NotFound"."lastSeenAt" ELSE excluded."lastSeenAt" END,
  "referrer" = coalesce(excluded."referrer", "NotFound"."referrer")`;

/** Adds to the addresses that were not found. Past the cap, the least asked for make way. */
export async function storeNotFound(queries: Queries, sums: readonly NotFoundSum[]): Promise<void> {
  if (sums.length === 0) return;
  // PostgreSQL refuses to update one row twice in a statement.
  const rows = new Map<string, NotFoundRow>();
  for (const sum of sums) {
    const key = `${sum.host} ${sum.path}`;
    const seenAt = new Date(sum.lastSeenAt).toISOString();
    const hits = sum.hits + (rows.get(key)?.hits ?? 0);
    rows.set(key, { ...sum, hits, firstSeenAt: seenAt, lastSeenAt: seenAt });
  }
  for (const slice of slices(rows.values()))
    await insertRows(queries, NOT_FOUND, slice, ADD_TO_ROW);

  const excess = (await countRows(queries, NOT_FOUND.name, sql`TRUE`)) - MAX_NOT_FOUND_ROWS;
  if (excess <= 0) return;
  await queries.$executeRaw`
    DELETE FROM "NotFound" WHERE ("host", "path") IN (
      SELECT "host", "path" FROM "NotFound" ORDER BY "hits", "lastSeenAt" LIMIT ${excess})`;
}
