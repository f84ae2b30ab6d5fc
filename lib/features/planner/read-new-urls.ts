import { countOf } from '@/lib/base/count-of';
import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { hostsOverlap } from '@/lib/core/engine';
import { pathOf } from './addresses';
import { loadSitePages, NewSite } from './new-site';
import {
  commonestOrigin,
  readAddress,
  readHost,
  readLists,
  refuse,
  type LeftOutTally,
} from './read-lists';
import { MAX_NEW_URLS, type MatchOptions } from './schema';

export interface NewUrlSource extends Pick<MatchOptions, 'siteId' | 'newHost'> {
  files: readonly Blob[];
  /** For a list that holds only paths. */
  fallbackOrigin: string | null;
}

/** The new URLs, from a site or from files. */
export async function readNewUrls(
  context: Context,
  source: NewUrlSource,
  leftOut: LeftOutTally,
): Promise<NewSite> {
  const { siteId, files } = source;
  if ((siteId === undefined) === (files.length === 0)) {
    throw refuse('new', 'Give the new URLs: either a site, or a sitemap or list.');
  }
  const site = await (siteId
    ? loadSitePages(context, siteId)
    : fromFiles(context, source, leftOut));
  if (site.pages.length > 0) return site;
  throw refuse(
    'new',
    siteId ? 'This site has no published page.' : 'These files hold no live URL.',
  );
}

async function fromFiles(
  { live }: Context,
  { files, newHost, fallbackOrigin }: NewUrlSource,
  leftOut: LeftOutTally,
): Promise<NewSite> {
  const lists = await readLists(files, 'new');
  const listed = await commonestOrigin(lists);
  // A staging site's sitemap gives the paths, and `newHost` says where they will be served.
  const origin = newHost ? originOf(newHost) : (listed?.text ?? fallbackOrigin);
  if (origin === null)
    throw refuse('oldHost', 'These are paths alone. Enter the host of the site.');
  const site = new NewSite(origin);
  const hosts = [site.host, listed?.host ?? site.host];
  const pace = createPace();
  for (const { url, status = 200 } of lists.flatMap(({ entries }) => entries)) {
    const address = readAddress(url, origin, live.settings.trackingParameters);
    const isOurs =
      address && hosts.some((host) => hostsOverlap(host, address.origin.host, live.settings));
    if (isOurs && status >= 200 && status < 300) site.add({ path: pathOf(address) });
    else leftOut.add('newUrl', url);
    if (site.pages.length > MAX_NEW_URLS) {
      throw refuse('new', `A plan takes up to ${countOf(MAX_NEW_URLS, 'new URL')}.`);
    }
    await pace();
  }
  return site;
}

function originOf(text: string): string {
  return `${/^http:/i.test(text) ? 'http' : 'https'}://${readHost(text, 'newHost')}`;
}
