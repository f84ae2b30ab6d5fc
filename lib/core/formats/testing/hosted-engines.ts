import { createRequire } from 'node:module';
import { format } from 'node:url';
import type { IncomingMessage } from 'node:http';
import { checkCustomRoutes, type Redirect } from 'next/dist/lib/load-custom-routes';
import { getRedirectStatus } from 'next/dist/lib/redirect-status';
import { buildCustomRoute } from 'next/dist/server/lib/router-utils/filesystem';
import {
  matchHas,
  prepareDestination,
} from 'next/dist/shared/lib/router/utils/prepare-destination';
import { PASS, answerOf, type Ask } from './answer';

interface NetlifyMatcher {
  match(request: object): { status: number; to: string } | null;
}

/** Netlify's own matcher. */
export async function netlifyEngine(file: string): Promise<Ask> {
  const redirector = createRequire(import.meta.url)('netlify-redirector') as {
    parsePlain(text: string, options: object): Promise<NetlifyMatcher>;
  };
  const matcher = await redirector.parsePlain(file, {});
  return async ({ url }) => {
    const { protocol, host, pathname, search } = new URL(url);
    const match = matcher.match({
      scheme: protocol.slice(0, -1),
      host,
      path: pathname,
      query: search.slice(1),
      getHeader: () => '',
      getCookie: () => '',
    });
    if (!match) return PASS;
    if (match.status >= 400) return String(match.status);
    // The matcher leaves this to its caller: the query is handed on unless the target has one.
    const location = new URL(match.to, url);
    location.search ||= search;
    return answerOf(match.status, location.href, url);
  };
}

/** Next.js's own checks, matching and destinations, put together as its router does. */
export function nextEngine(redirects: Redirect[]): Ask {
  checkCustomRoutes(redirects, 'redirect');
  const routes = redirects.map((redirect) => buildCustomRoute('redirect', redirect));
  return async ({ url, headers }) => {
    const { host, pathname, searchParams } = new URL(url);
    const query = Object.fromEntries(searchParams);
    const request = { headers: { host, ...headers } } as IncomingMessage;
    for (const route of routes) {
      const inPath = route.match(pathname);
      const inRequest = inPath && matchHas(request, query, route.has, route.missing);
      if (!inRequest) continue;
      const { parsedDestination } = prepareDestination({
        appendParamsToQuery: false,
        destination: route.destination,
        params: { ...inPath, ...inRequest },
        query,
      });
      const location = format({ ...parsedDestination, search: undefined });
      return answerOf(getRedirectStatus(route), location, url);
    }
    return PASS;
  };
}
