import { resolve, type MatchContext, type RedirectRequest } from '@/lib/core/engine';
import { cacheControl } from './cache-control';
import type { HitBuffer } from './hit-buffer';
import { tellAfterRedirect, withHooks, type ServingHooks } from './hooks';
import type { LiveRules } from './live-rules';
import { FALLBACK_RULE_ID, withFallback } from './short-links';
import { STATUS_PAGE_TYPE, statusPage } from './status-page';
import { isCrawler, isPrefetch } from './visitors';

export interface Reply {
  status: number;
  /** `location` is absolute. */
  headers: Record<string, string>;
  body: string | null;
}

/** Answers a visitor from memory and counts the hit. Null lets the request pass. */
export function serve(
  { live, hits, hooks }: { live: LiveRules; hits: HitBuffer; hooks?: ServingHooks },
  request: RedirectRequest,
  now: number,
): Reply | null {
  const context = withHooks(live.current, hooks, now);
  let answer = resolve(context, request, now);
  const fallback = answer ? null : withFallback(context, request, now);
  if (fallback) answer = resolve(fallback, request, now);
  if (!answer) return null;

  if (live.settings.countHits && !isPrefetch(request)) {
    const byCrawler = isCrawler(request);
    for (const rule of answer.passed) if (rule.countHits) hits.count(rule.id, now, byCrawler);
  }

  const { status, location } = answer;
  const headers: Record<string, string> = {
    'x-redirect-by': `Waypost ${answer.rule.id}`,
    'cache-control': cacheControl(answer, live.settings.permanentCacheSeconds, now),
  };
  if (location === null) headers['content-type'] = STATUS_PAGE_TYPE;
  else headers.location = location;
  if (hooks?.afterRedirect) {
    const rule = answer.rule.id === FALLBACK_RULE_ID ? null : answer.rule;
    void tellAfterRedirect(hooks, { request, rule, location });
  }
  return { status, headers, body: location === null ? statusPage(status) : null };
}

/**
 * The location as a path, if it stays on the visitor's origin. Sent that way, it is right even
 * where a proxy in front hides the real scheme or port.
 */
export function sameOriginPath(location: string, requestUrl: string): string | null {
  const origin = requestUrl.slice(0, requestUrl.indexOf('/', 'https://'.length));
  const path = location.slice(origin.length);
  // A browser would read a path that starts with two slashes as another host.
  return location.startsWith(origin) && /^\/(?![/\\])/.test(path) ? path : null;
}

/** The context in which `serve` would answer this request, for tools that explain the answer. */
export function servingContext(
  { live, hooks }: { live: LiveRules; hooks?: ServingHooks },
  request: RedirectRequest,
  now: number,
): MatchContext {
  const context = withHooks(live.current, hooks, now);
  const fallback = withFallback(context, request, now);
  return fallback && !resolve(context, request, now) ? fallback : context;
}
