import {
  DEFAULT_SERVING_SETTINGS,
  RULE_FEATURES,
  type RuleFeature,
  type ServingSettings,
} from '@/lib/core/engine';
import { RELEASE_0_1_0, describeClient, missingFeatures, type ClientKind } from './feed-client';
import { FEED_FORMAT, readFeed, type Feed } from './feed-format';
import { follow, snapshotOf } from './follow';
import { HitBuffer, type HitSum } from './hit-buffer';
import { LiveRules } from './live-rules';
import { NotFoundBuffer, type NotFoundSum } from './not-found-buffer';

/** Keeps a report under the 1 MB that nginx takes by default. */
export const MAX_SUMS_IN_REPORT = 2000;
const MAX_NOT_FOUND_IN_REPORT = 350;
/** For the server to begin its answer, and for the whole of a snapshot. */
const ANSWER_TIMEOUT_MS = 10_000;
const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;

/** The same format, under a number that release 0.1.0 refuses: it would not look at `features`. */
const GUARDED_FORMAT = 1.1;

/** Its id makes it count once, however often it is sent. */
export interface Report {
  id: string;
  epoch: string;
  hits: HitSum[];
  notFound: NotFoundSum[];
}

export interface RemoteOptions {
  /** Waypost's address, as in `https://redirects.example.com`. */
  server: string;
  token: string;
  /** How the server lists this client. */
  kind?: ClientKind;
  /** Lets a site have its own say on some of the server's settings. */
  settings?: Partial<ServingSettings>;
}

/** A Waypost server's rules, held in another process, and the traffic to report back to it. */
export class Remote {
  readonly live = new LiveRules(DEFAULT_SERVING_SETTINGS);
  readonly hits = new HitBuffer();
  readonly notFound = new NotFoundBuffer(this.live);
  /** Made, and not yet acknowledged. */
  readonly unsent: Report[] = [];
  /** Those of the snapshot that the live rules started from. */
  private features: readonly string[] | undefined;
  private refreshing: Promise<unknown> = Promise.resolve();
  private nextRefresh: Promise<boolean> | undefined;
  private reporting: Promise<void> | undefined;

  constructor(private readonly options: RemoteOptions) {}

  get isLoaded(): boolean {
    return this.live.epoch !== '';
  }

  /** Takes in a snapshot that was kept or bundled. Await it before the first refresh. */
  async load({ header, updates }: Feed): Promise<void> {
    if (header.format !== FEED_FORMAT && header.format !== GUARDED_FORMAT) {
      throw new Error(`The feed has format ${header.format}, which needs a newer version to read.`);
    }
    const unknown = header.features?.find((name) => !RULE_FEATURES.includes(name as RuleFeature));
    if (unknown !== undefined) {
      throw new Error(
        `The feed's rules may use "${unknown}", which needs a newer version to read.`,
      );
    }
    const settings = { ...DEFAULT_SERVING_SETTINGS, ...header.settings, ...this.options.settings };
    const { epoch } = this.live;
    await follow(this.live, { ...header, settings }, updates);
    if (header.kind !== 'delta') this.features = header.features;
    // After a restore, the ids that were counted so far may mean other rules.
    if (epoch !== '' && epoch !== header.epoch) this.packReports(epoch);
  }

  /** All that this client holds, in the form that `load` takes. */
  async snapshot(): Promise<Feed> {
    const { header, updates } = await snapshotOf(this.live);
    const isBeyond = this.features?.some((name) => !RELEASE_0_1_0.features.includes(name));
    const format = isBeyond ? GUARDED_FORMAT : FEED_FORMAT;
    return { header: { ...header, format, features: this.features }, updates };
  }

  /** Asks what is new, and says whether anything was. A call during a refresh waits for the next one. */
  refresh(): Promise<boolean> {
    if (this.nextRefresh) return this.nextRefresh;
    const next = this.refreshing.then(() => {
      this.nextRefresh = undefined;
      return this.fetchChanges();
    });
    this.refreshing = next.catch(() => undefined);
    return (this.nextRefresh = next);
  }

  /** Sends what has been counted. If that fails, the same reports go again at the next call. */
  report(): Promise<void> {
    return (this.reporting ??= this.sendReports().finally(() => (this.reporting = undefined)));
  }

  /** Moves what has been counted into `unsent`. */
  packReports(epoch = this.live.epoch): void {
    const hits = this.hits.take();
    const notFound = this.notFound.take();
    while (hits.length + notFound.length > 0) {
      const sums = {
        hits: hits.splice(0, MAX_SUMS_IN_REPORT),
        notFound: notFound.splice(0, MAX_NOT_FOUND_IN_REPORT),
      };
      this.unsent.push({ id: crypto.randomUUID(), epoch, ...sums });
    }
  }

  private async fetchChanges(): Promise<boolean> {
    const { epoch, revision } = this.live;
    // A snapshot that an older version saved lacks the rules withheld from it. No delta brings them.
    const position = missingFeatures(this.features).length === 0 && {
      epoch,
      since: String(revision),
    };
    const query = new URLSearchParams({
      ...position,
      ...describeClient(this.options.kind ?? 'other'),
    });
    const response = await this.call(`feed?${query}`);
    if (!response.ok) throw await refusal(response);
    if (response.status === 204 || !response.body) return false;
    const { header, updates } = await readFeed(response.body);
    await this.load({ header: { ...header, features: RULE_FEATURES }, updates });
    return true;
  }

  private async sendReports(): Promise<void> {
    // Older reports go first, so that during an outage new hits keep being summed, not queued.
    await this.sendUnsent();
    this.packReports();
    await this.sendUnsent();
  }

  private async sendUnsent(): Promise<void> {
    while (this.unsent.length > 0) {
      const response = await this.call('feed/reports', JSON.stringify(this.unsent[0]));
      // A report that the server finds invalid would be refused for ever, and hold up the rest.
      if (response.ok || response.status === 422) this.unsent.shift();
      if (!response.ok) throw await refusal(response);
    }
  }

  private async call(route: string, body?: string): Promise<Response> {
    const { server, token } = this.options;
    // One controller for both limits: Next.js's edge runtime has no `AbortSignal.any`.
    const limit = new AbortController();
    const giveUp = (): void => limit.abort();
    const timer = setTimeout(giveUp, ANSWER_TIMEOUT_MS);
    AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS).addEventListener('abort', giveUp);
    try {
      return await fetch(`${server.replace(/\/+$/, '')}/api/v1/${route}`, {
        method: body === undefined ? 'GET' : 'POST',
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
        body,
        signal: limit.signal,
      });
    } catch (cause) {
      throw new Error(`Waypost at ${server} does not answer.`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }
}

async function refusal(response: Response): Promise<Error> {
  const body = (await response.json().catch(() => null)) as { error?: { message?: string } } | null;
  return new Error(`Waypost answered ${response.status}. ${body?.error?.message ?? ''}`.trim());
}
