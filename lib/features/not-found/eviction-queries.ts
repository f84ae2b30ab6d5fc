import { countRows } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { isAmong, join, sql, type Sql } from '@/lib/platform/db/sql';

const IS_OPEN = sql`"ignoredAt" IS NULL AND "resolvedAt" IS NULL`;
const MOST_ASKED = sql`"hits" DESC, "firstSeenAt"`;

type Group = 'open' | 'withReferrer' | 'onOwnSite' | 'seenOnSeveralDays' | 'imported' | 'ignored';

/** Kinds of entries, each in the order in which they get a reserved place. */
const groupsFor = (siteHosts: readonly string[]): Record<Group, { where: Sql; orderBy: Sql }> => ({
  open: { where: IS_OPEN, orderBy: MOST_ASKED },
  withReferrer: { where: sql`${IS_OPEN} AND "referrer" IS NOT NULL`, orderBy: MOST_ASKED },
  onOwnSite: { where: sql`${IS_OPEN} AND ${isAmong('host', siteHosts)}`, orderBy: MOST_ASKED },
  seenOnSeveralDays: {
    where: sql`${IS_OPEN} AND substr("firstSeenAt", 1, 10) <> substr("lastSeenAt", 1, 10)`,
    orderBy: MOST_ASKED,
  },
  imported: {
    where: sql`${IS_OPEN} AND "importedFrom" IS NOT NULL`,
    // A list was chosen by someone, while a log holds junk too.
    orderBy: sql`"importedFrom" = 'list' DESC, "hits" DESC, "lastSeenAt" DESC`,
  },
  ignored: { where: sql`"ignoredAt" IS NOT NULL`, orderBy: MOST_ASKED },
});

export interface Reserve {
  group: Group;
  places: number;
}

export function countEntries(queries: Queries): Promise<number> {
  return countRows(queries, 'NotFound', sql`TRUE`);
}

export async function readEntryHosts(queries: Queries): Promise<string[]> {
  const rows = await queries.$queryRaw<{ host: string }[]>`SELECT DISTINCT "host" FROM "NotFound"`;
  return rows.map(({ host }) => host);
}

const URL_COLUMNS = sql`"host", "path", "query"`;

/** Selects the entries that have a reserved place. */
export function reservedEntries(reserves: readonly Reserve[], siteHosts: readonly string[]): Sql {
  const groups = groupsFor(siteHosts);
  const reserved = reserves.map(({ group, places }) => {
    const { where, orderBy } = groups[group];
    return sql`SELECT * FROM (
      SELECT ${URL_COLUMNS} FROM "NotFound" WHERE ${where} ORDER BY ${orderBy} LIMIT ${places}) AS reserved`;
  });
  return join(reserved, ' UNION ALL ');
}

/**
 * Deletes so many entries that are not reserved, and gives their standings. The first to go are the
 * queries of a path beyond its `queriesPerPath` best, from the path with the most. Then those with
 * the lowest standing go.
 */
export async function evictEntries(
  queries: Queries,
  count: number,
  reserved: Sql,
  queriesPerPath: number,
): Promise<number[]> {
  const gone = await queries.$queryRaw<{ standing: bigint | number }[]>`
    DELETE FROM "NotFound" WHERE (${URL_COLUMNS}) IN (
      SELECT ${URL_COLUMNS} FROM (
        SELECT ${URL_COLUMNS}, "standing", "lastSeenAt", row_number() OVER (
          PARTITION BY "host", "path" ORDER BY "query" <> '', "standing" DESC, "firstSeenAt") AS "place"
        FROM (SELECT ${URL_COLUMNS} FROM "NotFound" EXCEPT SELECT * FROM (${reserved}) AS staying) AS unreserved
        JOIN "NotFound" USING (${URL_COLUMNS})) AS ranked
      ORDER BY CASE WHEN "place" > ${queriesPerPath} THEN "place" ELSE 0 END DESC, "standing", "lastSeenAt"
      LIMIT ${count})
    RETURNING "standing"`;
  return gone.map(({ standing }) => Number(standing));
}
