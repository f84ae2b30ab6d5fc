import { detach, HeavyHitters } from '@/lib/base/heavy-hitters';
import type { RedirectRequest } from '@/lib/core/engine';
import { deadUrlId, readDeadUrl, referringPage, type DeadUrl } from './dead-url';
import type { QuerySettings } from './kept-query';
import { isNoise } from './noise';
import { isPrefetch } from './visitors';

/** Scanners invent paths without end, so a buffer holds only so many until it is emptied. */
export const MAX_BUFFERED_PATHS = 12_000;
/** URLs with a query have room of their own, so that a flood of queries evicts no path. */
export const MAX_BUFFERED_QUERIES = 4000;

export interface NotFoundSum extends DeadUrl {
  hits: number;
  /** Milliseconds since 1970. Without the first, it is the same as the last. */
  firstSeenAt?: number;
  lastSeenAt: number;
  referrer: string | null;
  onlyWithQuery?: boolean;
}

/** Sums visits to missing pages in memory. A path that had to make room starts again at none. */
export class NotFoundBuffer {
  private paths = emptySums(MAX_BUFFERED_PATHS);
  private queries = emptySums(MAX_BUFFERED_QUERIES);

  constructor(private readonly rules: { readonly settings: QuerySettings }) {}

  /** Call it for any request that got a 404. It knows which of them count. */
  count(request: RedirectRequest, now: number): void {
    const dead = isVisit(request) ? readDeadUrl(request.url, this.rules.settings) : null;
    if (!dead || isNoise(dead)) return;
    const { host, path, query } = dead;
    const sum = (query ? this.queries : this.paths).note(deadUrlId(dead), () => ({
      host: detach(host),
      path: detach(path),
      ...(query && { query: detach(query) }),
      hits: 0,
      firstSeenAt: now,
      lastSeenAt: now,
      referrer: null,
      onlyWithQuery: true,
    }));
    sum.onlyWithQuery &&= dead.onlyWithQuery;
    sum.hits += 1;
    sum.lastSeenAt = now;
    const page = referringPage(request.headers?.get('referer'));
    // Scanners like to name the very page that they ask for.
    if (page !== null && !page.endsWith(`//${host}${path}`)) sum.referrer = detach(page);
  }

  take(): NotFoundSum[] {
    const sums = [...this.paths.items(), ...this.queries.items()];
    this.paths = emptySums(MAX_BUFFERED_PATHS);
    this.queries = emptySums(MAX_BUFFERED_QUERIES);
    return sums;
  }
}

function isVisit(request: RedirectRequest): boolean {
  const { method = 'GET', headers } = request;
  const isTargetCheck = headers?.get('user-agent') === 'Waypost';
  return (method === 'GET' || method === 'HEAD') && !isPrefetch(request) && !isTargetCheck;
}

function emptySums(capacity: number): HeavyHitters<NotFoundSum> {
  return new HeavyHitters<NotFoundSum>(capacity, [
    ({ hits }) => hits,
    ({ hits, referrer }) => (referrer === null ? 0 : hits),
  ]);
}
