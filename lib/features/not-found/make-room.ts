import { servesHost } from '@/lib/core/engine';
import { readSites } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';
import { STATE_ROW, readState } from '@/lib/platform/db/state';
import {
  countEntries,
  evictEntries,
  readEntryHosts,
  reservedEntries,
  type Reserve,
} from './eviction-queries';

export const MAX_NOT_FOUND_ROWS = 30_000;
/** Cleared beyond the excess, so that a full table is not sorted at every store. */
export const SPARE_ROWS = 1000;
/** In a full table, a path with more queries than this gives up its own before any other entry goes. */
const QUERIES_PER_PATH = 100;

/**
 * The entries that stay, whatever arrives. Each sign of a real URL has places of its own, so junk
 * that fakes one sign cannot take those of another.
 */
const RESERVES: readonly Reserve[] = [
  { group: 'open', places: 6000 },
  { group: 'withReferrer', places: 2000 },
  { group: 'onOwnSite', places: 1000 },
  { group: 'seenOnSeveralDays', places: 1000 },
  { group: 'imported', places: 10_000 },
  { group: 'ignored', places: 2000 },
];

/** The standing at which a newcomer starts: that of the last entry that had to leave. */
export async function readFloor(queries: Queries): Promise<number> {
  const select = { notFoundFloor: true };
  const state = await queries.state.findUniqueOrThrow({ where: STATE_ROW, select });
  return Number(state.notFoundFloor);
}

/** Holds the table to its cap, by the scheme of `HeavyHitters`. Call it in the transaction that adds. */
export async function makeRoom(queries: Queries): Promise<void> {
  const excess = (await countEntries(queries)) - MAX_NOT_FOUND_ROWS;
  if (excess <= 0) return;
  const reserved = reservedEntries(RESERVES, await readSiteHosts(queries));
  const standings = await evictEntries(queries, excess + SPARE_ROWS, reserved, QUERIES_PER_PATH);
  const floor = standings.reduce((highest, standing) => Math.max(highest, standing), 0);
  await queries.state.updateMany({
    where: { notFoundFloor: { lt: floor } },
    data: { notFoundFloor: floor },
  });
}

/** The hosts of entries that one of the sites serves. */
async function readSiteHosts(queries: Queries): Promise<string[]> {
  const sites = await readSites(queries);
  if (sites.length === 0) return [];
  const { settings } = await readState(queries);
  const hosts = await readEntryHosts(queries);
  return hosts.filter((host) => sites.some((site) => servesHost(site.host, host, settings)));
}
