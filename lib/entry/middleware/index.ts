// All that the package waypost-middleware offers.
import type { NodeRequest } from '@/lib/core/runtime/node-request';
import { answerFetch, noteNotFound, type RequestContext } from './fetch-handler';
import { answerNext } from './next-handler';
import { answerNode, type SiteResponse } from './node-handler';
import { withDefaults, type WaypostOptions } from './options';
import { SiteRules } from './site-rules';

export type {
  AfterRedirectEvent,
  BeforeMatchEvent,
  ServingHooks,
  SuppliedRule,
} from '@/lib/core/runtime/hooks';
export type { RequestContext, WaypostOptions };

/** None of these throws or rejects, and each may be passed around on its own. */
export interface Waypost {
  /** For a Next.js site's proxy.ts or middleware.ts. Undefined lets the request pass. */
  proxy(request: Request, event?: RequestContext): Promise<Response | undefined>;
  /** For any server built on the Fetch API. Null lets the request pass. */
  handle(request: Request, context?: RequestContext): Promise<Response | null>;
  /** Beside `handle`: tells the not-found inbox that the site answers this request with 404. */
  notFound(request: Request, context?: RequestContext): Promise<void>;
  /** For Express, Connect and `node:http`. It calls `next` to let the request pass. */
  node(request: NodeRequest, response: SiteResponse, next: () => void): void;
  /** Fetches changes now. Says whether the rules are up to date. */
  refresh(): Promise<boolean>;
  /** Reports hits now. Says whether the server has them all. */
  flush(): Promise<boolean>;
  /** Flushes, and ends all background work. Requests are still answered from the last rules. */
  stop(): Promise<boolean>;
}

/** Call it once, outside any handler. It does nothing until it is first used. */
export function createWaypost(options: WaypostOptions = {}): Waypost {
  const rules = new SiteRules(withDefaults(options));
  return {
    proxy: async (request, event) =>
      (await rules.safely(() => answerNext(rules, request, event))) ?? undefined,
    handle: (request, context) => rules.safely(() => answerFetch(rules, request, context)),
    async notFound(request, context) {
      await rules.safely(() => noteNotFound(rules, request, context));
    },
    node(request, response, next) {
      const answering = rules.safely(() => answerNode(rules, request, response));
      void answering.then((hasAnswered) => hasAnswered || next());
    },
    refresh: () => rules.upkeep.refresh(),
    flush: () => rules.upkeep.flush(),
    stop: () => rules.upkeep.stop(),
  };
}
