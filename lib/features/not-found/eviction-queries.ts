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

/** Deletes so many entries outside the reserves, lowest standing first. Gives their standings. */
export async function evictEntries(
  queries: Queries,
  count: number,
  reserves: readonly Reserve[],
  siteHosts: readonly string[],
): Promise<number[]> {
  const groups = groupsFor(siteHosts);
  const entries = sql`SELECT "standing", "lastSeenAt", "host", "path" FROM "NotFound"`;
  const reserved = reserves.map(({ group, places }) => {
    const { where, orderBy } = groups[group];
    return sql`
      SELECT * FROM (${entries} WHERE ${where} ORDER BY ${orderBy} LIMIT ${places}) AS reserved`;
  });
  const gone = await queries.$queryRaw<{ standing: bigint | number }[]>`
    DELETE FROM "NotFound" WHERE ("host", "path") IN (
      SELECT "host", "path" FROM (
        ${entries} EXCEPT ${join(reserved, ' EXCEPT ')}
        ORDER BY "standing", "lastSeenAt" LIMIT ${count}) AS leaving)
    RETURNING "standing"`;
  return gone.map(({ standing }) => Number(standing));
}
