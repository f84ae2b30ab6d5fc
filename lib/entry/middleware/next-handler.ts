import { respond, type RequestContext } from './fetch-handler';
import { loopsWithSlashRedirect, slashPolicy } from './next-slashes';
import { readNotice } from './not-found-notice';
import { asNodeRequest } from './read-visit';
import type { SiteRules } from './site-rules';

export async function answerNext(
  rules: SiteRules,
  request: Request,
  event?: RequestContext,
): Promise<Response | null> {
  const { origin, pathname } = new URL(request.url);
  if (pathname.startsWith(`${process.env.__NEXT_BASE_PATH ?? ''}/_next/`)) return null;
  const waitUntil = event?.waitUntil?.bind(event);
  const arrival = await rules.receive(asNodeRequest(request), waitUntil);
  const missed = arrival && readNotice(arrival.visit);
  if (missed) {
    rules.countNotFound(missed, waitUntil);
    return new Response(null, { status: 204 });
  }
  if (!arrival?.draft) return null;
  const { visit, draft } = arrival;
  const { headers } = draft.reply;

  const policy = slashPolicy();
  const locationFrom = (url: string): string | undefined =>
    rules.draft({ ...visit, url })?.reply.headers.location;
  if (policy && loopsWithSlashRedirect(policy, visit.url, headers.location, locationFrom)) {
    return null;
  }
  if (isFromAppRouter(request)) return askForFullNavigation();
  // The Pages Router would otherwise answer a click from its prefetch, and no hit would count.
  if (request.headers.has('x-nextjs-data')) headers['x-middleware-cache'] = 'no-cache';
  // Next.js refuses a relative location, but sends one on its own origin as a path.
  return respond(draft, visit.url, origin);
}

/** Next.js hides the router's other headers from a middleware, so a prefetch looks like a click. */
function isFromAppRouter({ method, headers }: Request): boolean {
  return method === 'GET' && headers.has('next-url');
}

/**
 * If the router's fetch followed a redirect, it would lose the fragment, fail across origins, and
 * count a prefetch as a hit. Given no page, it drops a prefetch and hands a click to the browser.
 */
function askForFullNavigation(): Response {
  return new Response(null, { status: 204, headers: { 'cache-control': 'no-store' } });
}
