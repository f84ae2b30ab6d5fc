import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { servesHost, type Address, type MatchSettings } from '@/lib/core/engine';
import type { UrlEntry, UrlList } from '@/lib/core/formats/url-lists/read-urls';
import { isStaticFile, isViewParameter } from '@/lib/core/runtime/kept-query';
import { identityOf, pathOf } from './addresses';
import { readAddress, refuse, type LeftOutTally } from './read-lists';
import { MAX_OLD_URLS } from './schema';

interface OldUrl {
  path: string;
  hits: number;
}

export interface OldUrls {
  /** Without `www.` or a port if URLs of both forms were given, so that one rule serves both. */
  host: string;
  /** The busiest first. */
  urls: OldUrl[];
}

/** The distinct old URLs of one host. */
export async function readOldUrls(
  lists: UrlList[],
  givenHost: string,
  settings: MatchSettings,
  leftOut: LeftOutTally,
): Promise<OldUrls> {
  const taken = new Map<string, OldUrl>();
  const dead = new Map<string, string>();
  const pace = createPace();
  let host = givenHost;
  for (const list of lists) {
    tallyUnreadable(list, leftOut);
    // A sitemap or a plain list holds what someone chose to put there.
    const isChosen = list.format === 'sitemap' || list.format === 'list';
    for (const entry of list.entries) {
      await pace();
      const given = readAddress(entry.url, `https://${givenHost}`, settings.trackingParameters);
      if (given === null) leftOut.add('unreadable', entry.url);
      else if (!isOnHost(given, givenHost, settings)) leftOut.add('otherHost', entry.url);
      else if (!isChosen && isStaticFile(given.decodedPath)) leftOut.add('asset', entry.url);
      else if (isDead(entry)) dead.set(identityOf(withoutView(given)), entry.url);
      else {
        if (servesHost(given.origin.host, host, settings)) host = given.origin.host;
        take(taken, withoutView(given), entry);
      }
    }
  }
  for (const [identity, url] of dead) if (!taken.has(identity)) leftOut.add('dead', url);
  if (taken.size === 0) throw refuse('old', `These files hold no live URL of ${givenHost}.`);
  return { host, urls: [...taken.values()].sort(byHitsThenPath) };
}

function tallyUnreadable({ unreadable }: UrlList, leftOut: LeftOutTally): void {
  const { count, examples } = unreadable;
  for (const { line, reason } of examples) leftOut.add('unreadable', `Line ${line}: ${reason}`);
  if (count > examples.length) leftOut.add('unreadable', undefined, count - examples.length);
}

function isOnHost({ origin }: Address, host: string, settings: MatchSettings): boolean {
  return servesHost(host, origin.host, settings) || servesHost(origin.host, host, settings);
}

function isDead({ status }: UrlEntry): boolean {
  return status === 404 || status === 410;
}

/** Only a whole query can go: a rule that matches a query needs all of it. */
function withoutView(address: Address): Address {
  const isView = address.parameters.every(isViewParameter);
  return isView ? { ...address, query: '', parameters: [] } : address;
}

function take(taken: Map<string, OldUrl>, address: Address, { hits = 0 }: UrlEntry): void {
  const url = taken.get(identityOf(address)) ?? { path: pathOf(address), hits: 0 };
  url.hits += Math.min(Math.max(Math.round(hits), 0), 1e9);
  taken.set(identityOf(address), url);
  if (taken.size <= MAX_OLD_URLS) return;
  const message = `A plan takes up to ${countOf(MAX_OLD_URLS, 'old URL')}. Make one for each part of the site.`;
  throw new WaypostError('too_large', message, { fields: { old: message } });
}

function byHitsThenPath(one: OldUrl, other: OldUrl): number {
  return other.hits - one.hits || (one.path < other.path ? -1 : 1);
}
