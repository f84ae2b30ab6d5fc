import { parseAddress } from '@/lib/engine/address';

export const MAX_NOT_FOUND_LENGTH = 1000;

export interface DeadUrl {
  host: string;
  /** Percent-encoded. */
  path: string;
}

/** A URL as the inbox groups it. Its query is left out: that may be personal. */
export function readDeadUrl(url: string): DeadUrl | null {
  const address = parseAddress(url);
  if (!address) return null;
  const path = address.path.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
  return { host: address.origin.host, path };
}

/** The page that a referrer names, without a query, a session or a user's name. */
export function referringPage(referrer: string | null | undefined): string | null {
  const page = referrer ? readDeadUrl(referrer) : null;
  if (!page) return null;
  const scheme = /^https/i.test(referrer ?? '') ? 'https' : 'http';
  const path = page.path.replace(/;\w*(?:sessionid|sessid)=.*/i, '');
  return `${scheme}://${page.host}${path}`.slice(0, MAX_NOT_FOUND_LENGTH);
}
