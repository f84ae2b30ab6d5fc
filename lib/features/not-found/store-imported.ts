import { slices } from '@/lib/base/slices';
import { deadUrlId } from '@/lib/core/runtime/dead-url';
import type { Queries } from '@/lib/platform/db/database';
import type { FileUrl } from './group-entries';
import { makeRoom, readFloor } from './make-room';
import {
  replaceRows,
  scanAllRows,
  type FileKind,
  type ImportedRow,
  type NotFoundRow,
} from './not-found-table';
import { joinRows } from './store-not-found';

/** A log's clock and ours may differ by this much on the same request. */
const CLOCK_MARGIN_MS = 60_000;
/** Lets a list, whose hits are mostly unknown, displace the junk in a full table. */
const LIST_HEAD_START = 10;

/** Puts a file's dead URLs into the inbox, and counts what became of them. Call it in a transaction. */
export async function storeImported(
  queries: Queries,
  urls: readonly FileUrl[],
  kind: FileKind,
): Promise<Record<'added' | 'known' | 'ignored' | 'noRoom', number>> {
  const now = new Date().toISOString();
  const start = (await readFloor(queries)) + (kind === 'list' ? LIST_HEAD_START : 0);
  const before = await readRows(queries);
  for (const slice of slices(urls)) {
    const rows = slice.map((url): ImportedRow => {
      const known = before.get(deadUrlId(url));
      const row = rowAfter(url, known, kind, now);
      const standing = Math.max(known?.standing ?? 0, start + url.hits);
      const importedFrom = known?.importedFrom === 'list' ? 'list' : kind;
      return { ...row, standing, importedFrom, ignoredAt: null };
    });
    await replaceRows(queries, rows);
  }
  await makeRoom(queries);

  const after = await readRows(queries);
  const counts = { added: 0, known: 0, ignored: 0, noRoom: 0 };
  for (const key of urls.map(deadUrlId)) {
    const known = before.get(key);
    if (known?.ignoredAt) counts.ignored += 1;
    else counts[!after.has(key) ? 'noRoom' : known ? 'known' : 'added'] += 1;
  }
  return counts;
}

/**
 * Hits are added only where they cannot have been counted yet: those of a log that lies wholly
 * before or after what the inbox has seen. Otherwise the larger count stands.
 */
function rowAfter(
  url: FileUrl,
  known: ImportedRow | undefined,
  kind: FileKind,
  now: string,
): NotFoundRow {
  const { host, path, query, hits, onlyWithQuery, referrer = null } = url;
  const notLater = (time: string): string => (time < now ? time : now);
  const lastSeenAt = notLater(url.lastSeenAt ?? known?.lastSeenAt ?? now);
  const firstSeenAt = notLater(url.firstSeenAt ?? lastSeenAt);
  const row = { host, path, query, hits, firstSeenAt, lastSeenAt, referrer, onlyWithQuery };
  if (!known) return row;

  const isDatedLog = kind === 'log' && lastSeenAt === url.lastSeenAt;
  // A list's hits may reach back any length of time.
  const isOlder = known.importedFrom !== 'list' && isWellBefore(lastSeenAt, known.firstSeenAt);
  const areNewHits = isDatedLog && (isOlder || isWellBefore(known.lastSeenAt, firstSeenAt));
  const joined = joinRows(row, known);
  return areNewHits ? joined : { ...joined, hits: Math.max(hits, known.hits) };
}

function isWellBefore(time: string, other: string): boolean {
  return Date.parse(other) - Date.parse(time) > CLOCK_MARGIN_MS;
}

async function readRows(queries: Queries): Promise<Map<string, ImportedRow>> {
  const rows = new Map<string, ImportedRow>();
  for await (const slice of scanAllRows(queries)) {
    for (const row of slice) rows.set(deadUrlId(row), row);
  }
  return rows;
}
