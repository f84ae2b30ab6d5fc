import type { RedirectRequest } from '@/lib/core/engine';
import { HitBuffer } from '@/lib/core/runtime/hit-buffer';
import { tellAfterRedirect, type AfterRedirectEvent } from '@/lib/core/runtime/hooks';
import type { NodeRequest } from '@/lib/core/runtime/node-request';
import { Remote } from '@/lib/core/runtime/remote';
import { serve, type Reply } from '@/lib/core/runtime/serve';
import type { FullOptions } from './options';
import { readVisit, type SiteVisit } from './read-visit';
import { Troubles } from './troubles';
import { Upkeep, type WaitUntil } from './upkeep';

/** A reply that may yet be held back. It has no effect until it is confirmed. */
export interface Draft {
  reply: Reply;
  /** Counts the hit and tells the hooks. */
  confirm(): void;
}

export interface Arrival {
  visit: SiteVisit;
  draft: Draft | null;
}

const NO_WAITING: WaitUntil = () => undefined;

/** What the three kinds of handler share. */
export class SiteRules {
  readonly upkeep: Upkeep;
  private readonly troubles: Troubles;
  private readonly remote: Remote;

  constructor(private readonly options: FullOptions) {
    const { server, token, trailingSlash, onError } = options;
    this.troubles = new Troubles(onError);
    const settings = trailingSlash && { trailingSlash };
    this.remote = new Remote({ server, token, kind: 'middleware', settings });
    this.upkeep = new Upkeep(this.remote, options, this.troubles);
  }

  /** Null if the request has no usable address, which is for the site to refuse. */
  async receive(request: NodeRequest, waitUntil = NO_WAITING): Promise<Arrival | null> {
    const visit = readVisit(request, this.options.trustProxy);
    if (!visit) return null;
    await this.upkeep.beforeRequest(waitUntil);
    const draft = this.draft(visit, waitUntil);
    if (draft && visit.isHostGuessed) keepFromSharedCaches(draft.reply, visit);
    return { visit, draft };
  }

  draft(request: RedirectRequest, waitUntil = NO_WAITING): Draft | null {
    const { remote, upkeep, options } = this;
    const hits = new HitBuffer();
    const events: AfterRedirectEvent[] = [];
    const hooks = options.hooks && { ...options.hooks, afterRedirect: events.push.bind(events) };
    const reply = serve({ live: remote.live, hits, hooks }, request, Date.now());
    if (!reply) return null;

    function confirm(): void {
      remote.hits.add(hits.take());
      upkeep.reportSoon(waitUntil);
      for (const event of events) waitUntil(tellAfterRedirect(options.hooks ?? {}, event));
    }
    return { reply, confirm };
  }

  countNotFound(visit: RedirectRequest, waitUntil = NO_WAITING): void {
    this.remote.notFound.count(visit, Date.now());
    this.upkeep.reportSoon(waitUntil);
  }

  /** Whatever goes wrong in here, the site goes on as if no rule had matched. */
  async safely<Result>(work: () => Promise<Result>): Promise<Result | null> {
    try {
      return await work();
    } catch (error) {
      this.troubles.tell('answer a request', error);
      return null;
    }
  }
}

/** One visitor's made-up header must not decide where a CDN sends all the others. */
function keepFromSharedCaches({ headers }: Reply, { origin }: SiteVisit): void {
  const cacheControl = headers['cache-control'];
  if (cacheControl && !headers.location?.startsWith(`${origin}/`)) {
    headers['cache-control'] = cacheControl.replace('public', 'private');
  }
}
