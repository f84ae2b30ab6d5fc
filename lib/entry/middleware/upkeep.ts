import type { FeedHeader, Update } from '@/lib/core/runtime/feed-format';
import type { Remote } from '@/lib/core/runtime/remote';
import { connectionProblem, type FullOptions } from './options';
import type { Troubles } from './troubles';

/** Rules that are overdue by this long may be wrong, so a request waits for fresh ones. */
const STALE_AFTER_MS = 10_000;

/** Keeps the platform from freezing the process before the work is done. */
export type WaitUntil = (work: Promise<unknown>) => void;

/**
 * Keeps the rules fresh and the hits reported. Requests drive it, since an edge runtime runs
 * nothing between them; on Node.js a timer helps. No promise of it ever rejects.
 */
export class Upkeep {
  private starting: Promise<void> | undefined;
  private isConnected = false;
  private timer: ReturnType<typeof setInterval> | undefined;
  private askedAt = -Infinity;
  private freshAt = -Infinity;
  private refreshing: Promise<boolean> | undefined;
  /** One wait for all requests. It stays spent until the server answers, so an outage costs it once. */
  private waiting: Promise<unknown> | undefined;
  private nextReport: Promise<unknown> | undefined;

  constructor(
    private readonly remote: Remote,
    private readonly options: FullOptions,
    private readonly troubles: Troubles,
  ) {}

  /** Resolves when the rules are as fresh as this request is going to get them. */
  async beforeRequest(waitUntil: WaitUntil): Promise<void> {
    await this.start();
    if (!this.isConnected) return;
    const { refreshMs, maxWaitMs } = this.options;
    const now = Date.now();
    if (now - this.askedAt >= refreshMs) this.catchUp(waitUntil);
    if (this.refreshing && now - this.freshAt > refreshMs + STALE_AFTER_MS) {
      await (this.waiting ??= atMost(maxWaitMs, this.refreshing));
    }
  }

  async refresh(): Promise<boolean> {
    await this.start();
    if (!this.isConnected) return false;
    const isFresh = await this.troubles.attempt('refresh the rules', () => this.remote.refresh());
    if (isFresh) this.freshAt = Date.now();
    this.waiting = isFresh ? undefined : Promise.resolve();
    return isFresh;
  }

  /** Everything counted until then goes in one report. */
  reportSoon(waitUntil: WaitUntil): void {
    if (this.nextReport || !this.isConnected) return;
    this.nextReport = new Promise((wake) => setTimeout(wake, this.options.reportMs)).then(() => {
      this.nextReport = undefined;
      return this.flush();
    });
    waitUntil(this.nextReport);
  }

  async flush(): Promise<boolean> {
    if (connectionProblem(this.options)) return false;
    return this.troubles.attempt('report hits', async () => {
      // The first call may join a report that set out before the latest hits.
      await this.remote.report();
      await this.remote.report();
    });
  }

  async stop(): Promise<boolean> {
    await this.start();
    this.isConnected = false;
    clearInterval(this.timer);
    return this.flush();
  }

  /** Not in the constructor: some platforms allow no work outside a request. */
  private start(): Promise<void> {
    return (this.starting ??= this.loadSnapshot().then(() => this.connect()));
  }

  private async loadSnapshot(): Promise<void> {
    if (!this.options.snapshot) return;
    const { updates, ...header } = this.options.snapshot as FeedHeader & { updates?: Update[] };
    await this.troubles.attempt('load the snapshot', async () => {
      if (header.kind !== 'snapshot' || !Array.isArray(updates)) {
        throw new Error('Give the JSON of GET /api/v1/feed, asked without a query.');
      }
      await this.remote.load({ header, updates: [updates] });
    });
  }

  private connect(): void {
    const problem = connectionProblem(this.options);
    if (problem) return this.troubles.tell('connect', problem);
    this.isConnected = true;
    this.timer = setInterval(() => this.catchUp(() => undefined), this.options.refreshMs);
    // Only Node.js has a timer that keeps nothing alive.
    if (typeof this.timer === 'object') this.timer.unref();
    else clearInterval(this.timer);
  }

  private catchUp(waitUntil: WaitUntil): void {
    if (this.remote.unsent.length > 0) this.reportSoon(waitUntil);
    if (this.refreshing) return;
    this.askedAt = Date.now();
    this.refreshing = this.refresh().finally(() => (this.refreshing = undefined));
    waitUntil(this.refreshing);
  }
}

function atMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    void work.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
