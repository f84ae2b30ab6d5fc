import { decode } from '@/lib/base/url-text';
import {
  parseAddress,
  resolve,
  servesHost,
  type Address,
  type LivePage,
  type MatchContext,
} from '@/lib/core/engine';
import { deadUrlId, type DeadUrl } from '@/lib/core/runtime/dead-url';
import type { Cover } from './inbox-schema';

/** An entry does not record its scheme. */
export function urlOf(dead: DeadUrl): string {
  return `https://${deadUrlId(dead)}`;
}

/** The rule or published page that answers a dead URL by now, with the host that it belongs to. */
export function findCover(
  graph: MatchContext,
  place: DeadUrl,
  now: number,
): (Cover & { host: string }) | null {
  const url = urlOf(place);
  const answer = resolve(graph, { url }, now);
  if (answer) {
    const { rule, status, location } = answer;
    return { by: 'rule', id: rule.id, host: rule.host, status, location };
  }
  const address = parseAddress(url);
  const page = address && pagesLike(graph, address).find((like) => isServedAt(like, address));
  if (!page) return null;
  const id = page.reference.replace(/^\w+:/, '');
  return { by: 'page', id, host: page.host, status: 200, location: null };
}

/** The pages on the address's host that differ from it at most in case and final slash. */
export function pagesLike({ content, settings }: MatchContext, address: Address): LivePage[] {
  const pages = content?.pagesAt(address.key) ?? [];
  return pages.filter(({ host }) => servesHost(host, address.origin.host, settings));
}

/**
 * Waypost forgives case and a final slash. An outside CMS that answered 404 evidently does not.
 * The home page is not what `/?p=7` asks for, even where it is shown there.
 */
function isServedAt({ external, path }: LivePage, { decodedPath, query }: Address): boolean {
  return query === '' && (!external || decode(path) === decodedPath);
}
