import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { isDeadStatus, noteUnreadable, type UrlFile } from '@/lib/core/formats/url-lists/url-list';
import { deadUrlId, readDeadUrl, type Sighting } from '@/lib/core/runtime/dead-url';
import type { QuerySettings } from '@/lib/core/runtime/kept-query';

/** All that a file says of one dead URL. */
export interface FileUrl extends Sighting {
  hits: number;
  firstSeenAt?: string;
  lastSeenAt?: string;
  referrer?: string;
}

/** The file's dead URLs, and how many others it names. It notes the URLs that are not valid. */
export async function groupEntries(
  file: UrlFile,
  defaultHost: string | undefined,
  settings: QuerySettings,
): Promise<{ dead: FileUrl[]; notDead: number }> {
  const pace = createPace();
  const dead = new Map<string, FileUrl>();
  const others = new Set<string>();
  const lastWorkedAt = new Map<string, string>();

  for (const { url, line = 0, status, hits = 0, onlyWithQuery, ...seen } of file.entries) {
    await pace();
    const isDead = status === undefined || isDeadStatus(status);
    const isPath = url.startsWith('/');
    if (isPath && isDead && !defaultHost) throw hostNeeded(line);
    const place = readDeadUrl(
      isPath ? `https://${defaultHost ?? 'unknown.invalid'}${url}` : url,
      settings,
    );
    if (!place) {
      noteUnreadable(file, line, 'This URL has no valid host.');
      continue;
    }
    if (onlyWithQuery) place.onlyWithQuery = true;
    const key = deadUrlId(place);
    if (isDead) {
      // A log's entries are different requests. A table may well name the same ones twice.
      dead.set(
        key,
        merge({ ...place, hits, ...seen }, dead.get(key), file.format === 'access-log'),
      );
      continue;
    }
    others.add(key);
    // With a query that is not kept, it may have been another page.
    const isWholeUrl = place.query !== '' || !url.includes('?');
    if (file.format === 'access-log' && status === 200 && isWholeUrl) {
      lastWorkedAt.set(key, seen.lastSeenAt ?? '');
    }
  }

  for (const [key, time] of lastWorkedAt) {
    if (time > (dead.get(key)?.lastSeenAt ?? time)) dead.delete(key);
  }
  let notDead = 0;
  for (const key of others) {
    if (!dead.has(key)) notDead += 1;
    await pace();
  }
  return { dead: [...dead.values()], notDead };
}

function merge(url: FileUrl, earlier: FileUrl | undefined, addsHits: boolean): FileUrl {
  if (!earlier) return url;
  const times = [url, earlier].flatMap((one) => [one.firstSeenAt ?? [], one.lastSeenAt ?? []]);
  const sorted = times.flat().sort();
  return {
    ...url,
    hits: addsHits ? url.hits + earlier.hits : Math.max(url.hits, earlier.hits),
    firstSeenAt: sorted[0],
    lastSeenAt: sorted.at(-1),
    referrer: url.referrer ?? earlier.referrer,
    onlyWithQuery: url.onlyWithQuery && earlier.onlyWithQuery,
  };
}

function hostNeeded(line: number): WaypostError {
  const message = `Line ${line} has a path without a host. Name the host that this file is from, such as www.example.com.`;
  return new WaypostError('invalid', message, { fields: { host: message } });
}
