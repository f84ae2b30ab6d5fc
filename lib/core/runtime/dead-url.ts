import { parseAddress } from '@/lib/core/engine';
import { inUpperCaseEscapes, keptQuery, mayNamePage, type QuerySettings } from './kept-query';

export const MAX_NOT_FOUND_LENGTH = 1000;

export interface DeadUrl {
  host: string;
  /** Percent-encoded. */
  path: string;
  /** As `keptQuery` gives it. Release 0.1.0 kept none. */
  query?: string;
}

export interface Sighting extends DeadUrl {
  query: string;
  /** So the path may work: `/?p=7` can be missing while `/` and `/?p=8` are there. */
  onlyWithQuery: boolean;
}

/** A URL as the inbox groups it. */
export function readDeadUrl(url: string, settings: QuerySettings): Sighting | null {
  const address = parseAddress(url);
  if (!address) return null;
  return {
    host: address.origin.host,
    path: inUpperCaseEscapes(address.path),
    query: keptQuery(address, settings),
    onlyWithQuery: address.parameters.some((parameter) => mayNamePage(parameter, settings)),
  };
}

export function pathWithQuery({ path, query }: Omit<DeadUrl, 'host'>): string {
  return query ? `${path}?${query}` : path;
}

export function deadUrlId(dead: DeadUrl): string {
  return dead.host + pathWithQuery(dead);
}

/** The page that a referrer names, without a query, a session or a user's name. */
export function referringPage(referrer: string | null | undefined): string | null {
  const page = referrer ? parseAddress(referrer) : null;
  if (!page) return null;
  const { scheme, host } = page.origin;
  const path = inUpperCaseEscapes(page.path).replace(/;\w*(?:sessionid|sessid)=.*/i, '');
  return `${scheme}://${host}${path}`.slice(0, MAX_NOT_FOUND_LENGTH);
}
