/** Scanners invent paths without end, so a buffer holds only so many until it is emptied. */
const MAX_PATHS = 1000;
export const MAX_NOT_FOUND_LENGTH = 1000;

export interface NotFoundSum {
  host: string;
  path: string;
  hits: number;
  /** Milliseconds since 1970. */
  lastSeenAt: number;
  referrer: string | null;
}

/** Sums requests for missing pages in memory. Queries are left out: they may be personal. */
export class NotFoundBuffer {
  private sums = new Map<string, NotFoundSum>();

  count(url: string, referrer: string | null | undefined, now: number): void {
    const { host, pathname: path } = new URL(url);
    const key = host + path;
    let sum = this.sums.get(key);
    if (!sum) {
      if (this.sums.size >= MAX_PATHS || key.length > MAX_NOT_FOUND_LENGTH) return;
      this.sums.set(key, (sum = { host, path, hits: 0, lastSeenAt: now, referrer: null }));
    }
    sum.hits += 1;
    sum.lastSeenAt = now;
    const page = /^https?:\/\/[!-"$->@-~]+/.exec(referrer ?? '')?.[0];
    sum.referrer = page?.slice(0, MAX_NOT_FOUND_LENGTH) ?? sum.referrer;
  }

  take(): NotFoundSum[] {
    const sums = [...this.sums.values()];
    this.sums = new Map();
    return sums;
  }
}
