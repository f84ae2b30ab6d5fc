import { countRows } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { join, sql, type Sql } from '@/lib/platform/db/sql';
import { STATE_ROW } from '@/lib/platform/db/state';

export const MAX_NOT_FOUND_ROWS = 30_000;
/** Cleared beyond the excess, so that a full table is not sorted at every store. */
export const SPARE_ROWS = 1000;

const IS_OPEN = sql`"ignoredAt" IS NULL AND "resolvedAt" IS NULL`;
const MOST_ASKED = sql`"hits" DESC, "firstSeenAt"`;

/**
 * The entries that stay, whatever arrives. Each sign of a real URL has places of its own, so junk
 * that fakes one sign cannot take those of another.
 */
const RESERVES: readonly { places: number; where: Sql; orderBy?: Sql }[] = [
  { places: 6000, where: IS_OPEN },
  { places: 2000, where: sql`${IS_OPEN} AND "referrer" IS NOT NULL` },
  { places: 1000, where: sql`${IS_OPEN} AND "host" IN (SELECT "host" FROM "Site")` },
  // Asked for on more than one day.
  {
    places: 1000,
    where: sql`${IS_OPEN} AND substr("firstSeenAt", 1, 10) <> substr("lastSeenAt", 1, 10)`,
  },
  // A list was chosen by someone, while a log holds junk too.
  {
    places: 10_000,
    where: sql`${IS_OPEN} AND "importedFrom" IS NOT NULL`,
    orderBy: sql`"importedFrom" = 'list' DESC, "hits" DESC, "lastSeenAt" DESC`,
  },
  { places: 2000, where: sql`"ignoredAt" IS NOT NULL` },
];

/** The standing at which a newcomer starts: that of the last entry that had to leave. */
export async function readFloor(queries: Queries): Promise<number> {
  const select = { notFoundFloor: true };
  const state = await queries.state.findUniqueOrThrow({ where: STATE_ROW, select });
  return Number(state.notFoundFloor);
}

/** Holds the table to its cap, by the scheme of `HeavyHitters`. Call it in the transaction that adds. */
export async function makeRoom(queries: Queries): Promise<void> {
  const excess = (await countRows(queries, 'NotFound', sql`TRUE`)) - MAX_NOT_FOUND_ROWS;
  if (excess <= 0) return;
  const entries = sql`SELECT "standing", "lastSeenAt", "host", "path" FROM "NotFound"`;
  const reserved = RESERVES.map(
    ({ places, where, orderBy = MOST_ASKED }) => sql`
      SELECT * FROM (${entries} WHERE ${where} ORDER BY ${orderBy} LIMIT ${places}) AS reserved`,
  );
  const gone = await queries.$queryRaw<{ standing: bigint | number }[]>`
    DELETE FROM "NotFound" WHERE ("host", "path") IN (
      SELECT "host", "path" FROM (
        ${entries} EXCEPT ${join(reserved, ' EXCEPT ')}
        ORDER BY "standing", "lastSeenAt" LIMIT ${excess + SPARE_ROWS}) AS leaving)
    RETURNING "standing"`;
  const floor = gone.reduce((highest, { standing }) => Math.max(highest, Number(standing)), 0);
  await queries.state.updateMany({
    where: { notFoundFloor: { lt: floor } },
    data: { notFoundFloor: floor },
  });
}
