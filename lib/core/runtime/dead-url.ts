import { isTracking, type Parameter } from '@/lib/base/query-string';
import { DEFAULT_MATCH_SETTINGS, parseAddress } from '@/lib/core/engine';

export const MAX_NOT_FOUND_LENGTH = 1000;

/** Parameters that change the view of a page, or follow a visitor, but name no other page. */
const VIEW_PARAMETER =
  /^(sort(_?by)?|order(_?by)?|replytocom|print|ref|_ga|_gl|mc_[ce]id|sid|phpsessid|jsessionid)$/i;

export interface DeadUrl {
  host: string;
  /** Percent-encoded. */
  path: string;
}

export interface Sighting extends DeadUrl {
  /** So the path may work: `/?p=7` can be missing while `/` and `/?p=8` are there. */
  onlyWithQuery: boolean;
}

export function isViewParameter({ name }: Parameter): boolean {
  return VIEW_PARAMETER.test(name);
}

function mayNamePage(parameter: Parameter): boolean {
  const { trackingParameters } = DEFAULT_MATCH_SETTINGS;
  return !isViewParameter(parameter) && !isTracking(parameter.name, trackingParameters);
}

/** A URL as the inbox groups it. Its query is left out: that may be personal. */
export function readDeadUrl(url: string): Sighting | null {
  const address = parseAddress(url);
  if (!address) return null;
  const path = address.path.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
  return { host: address.origin.host, path, onlyWithQuery: address.parameters.some(mayNamePage) };
}

/** The page that a referrer names, without a query, a session or a user's name. */
export function referringPage(referrer: string | null | undefined): string | null {
  const page = referrer ? readDeadUrl(referrer) : null;
  if (!page) return null;
  const scheme = /^https/i.test(referrer ?? '') ? 'https' : 'http';
  const path = page.path.replace(/;\w*(?:sessionid|sessid)=.*/i, '');
  return `${scheme}://${page.host}${path}`.slice(0, MAX_NOT_FOUND_LENGTH);
}
