import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { decode } from '@/lib/base/url-text';
import type { Context } from '@/lib/changes/context/instance';
import { readUrls, type UrlList } from '@/lib/core/formats/url-lists/read-urls';
import type { Site } from '@/lib/core/model/content-schema';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Notes } from './notes';
import { pathOnSite } from './outside-paths';
import { MAX_SYNCED_PAGES, type SitemapReport, type SyncOptions } from './outside-schema';
import type { SyncedPage } from './stage-sync';
import { syncSite } from './sync-content';

/** Makes the URLs in these files the site's live pages. They have no ids, so no move can be seen. */
export async function syncSitemaps(
  context: Context,
  siteId: string,
  files: readonly Blob[],
  options: SyncOptions = {},
): Promise<SitemapReport> {
  requirePermission(context.actor, 'edit');
  const urls = await readPageUrls(files);
  let skipped = 0;
  const pagesOf = async (site: Site, { warnings }: Notes): Promise<SyncedPage[]> => {
    const pace = createPace();
    const pages = new Map<string, SyncedPage>();
    for (const url of urls) {
      const path = pathOnSite(site, url);
      if (path.problem === undefined) {
        pages.set(decode(path.value), { kind: 'page', externalId: null, path: path.value });
      } else {
        skipped += 1;
        warnings.push({ message: `${url.slice(0, 200)} ${path.problem}.` });
      }
      await pace();
    }
    if (pages.size > 0) return [...pages.values()];
    const cause = warnings[0]?.message ?? 'The files list no URLs.';
    throw new WaypostError('invalid', `No page of ${site.name} was found. ${cause}`);
  };
  const report = await syncSite(context, siteId, pagesOf, options);
  return { ...report, skipped };
}

async function readPageUrls(files: readonly Blob[]): Promise<string[]> {
  const lists: UrlList[] = [];
  let count = 0;
  for (const file of files) {
    const list = await readUrls(file);
    if (list.format === 'access-log' || list.format === 'screaming-frog-inlinks') {
      throw new WaypostError(
        'unreadable',
        'This file lists requests or links, not pages. Bring a sitemap.',
      );
    }
    lists.push(list);
    if ((count += list.urls.length) > MAX_SYNCED_PAGES * 5) {
      throw new WaypostError('too_large', 'These files list over 1,000,000 URLs, the limit.');
    }
  }
  const named = new Set(
    lists.flatMap(({ format, urls }) => (format === 'sitemap-index' ? urls : [])),
  );
  // The pages of a sitemap that is missing would count as removed.
  if (named.size >= lists.length) {
    const examples = [...named].slice(0, 5).join(', ') + (named.size > 5 ? ', …' : '');
    const message = `The index names ${countOf(named.size, 'sitemap')}, and Waypost fetches nothing. Download them, and upload them all at once: ${examples}`;
    throw new WaypostError('invalid', message, {
      context: { sitemaps: [...named].slice(0, 1000) },
    });
  }
  return lists.flatMap(({ format, urls }) => (format === 'sitemap-index' ? [] : urls));
}
