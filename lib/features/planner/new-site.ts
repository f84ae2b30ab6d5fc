import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import type { Context } from '@/lib/changes/context/instance';
import { hostsOverlap, parseAddress, type Address, type LivePage } from '@/lib/core/engine';
import { referenceTo } from '@/lib/core/model/page-paths';
import { getSite } from '@/lib/features/pages/get-site';
import { readSites, scanPublishedPages } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';
import { searchable } from '@/lib/platform/db/redirect-table';
import { addressOn, identityOf, looseIdentityOf } from './addresses';
import { findPlan, type StoredPlan } from './find-plan';
import {
  findNewUrlsWith,
  isOutside,
  replaceListedUrls,
  scanListedUrls,
  type NewPage,
} from './new-url-queries';
import { isNewHost } from './schema';

const MAX_FOUND = 30;
const SITE_DELETED =
  'The site with the new URLs has been deleted. Undo that in the history, or match again with a sitemap.';

/** The new URLs of a plan, indexed. */
export class NewSite {
  readonly pages: NewPage[] = [];
  readonly host: string;
  private readonly byIdentity = new Map<string, NewPage>();
  private readonly byLooseIdentity = new Map<string, NewPage>();
  private readonly byReference = new Map<string, NewPage>();
  private readonly outside = new Map<string, NewPage>();

  constructor(
    readonly origin: string,
    readonly siteId: string | null = null,
  ) {
    this.host = addressOn(origin, '/').origin.host;
  }

  /** A second spelling of a URL is ignored. */
  add(page: NewPage): void {
    const address = this.addressOf(page);
    if (this.at(address)) return;
    this.pages.push(page);
    this.byIdentity.set(identityOf(address), page);
    if (!this.alike(address)) this.byLooseIdentity.set(looseIdentityOf(address), page);
    if (page.reference) this.byReference.set(page.reference, page);
  }

  isAt(host: string): boolean {
    return isNewHost({ newOrigin: this.origin, siteId: this.siteId }, host);
  }

  /** The host for which the old URLs get their rules: the site's own, if they are on it. */
  ruleHostFor(oldHost: string): string {
    return this.isAt(oldHost) ? this.host : oldHost;
  }

  addressOf(page: NewPage): Address {
    return (isOutside(page) && parseAddress(page.path)) || addressOn(this.origin, page.path);
  }

  /** Whether this live page of Waypost's is one of the new URLs. */
  includes(page: LivePage, { content, settings }: JudgingGraph): boolean {
    const address = this.addressOf(page);
    return this.at(address) !== undefined && content.pageFor(address, settings) === page;
  }

  /** The page with this path and query, whatever the address's host. */
  at(address: Address): NewPage | undefined {
    return this.byIdentity.get(identityOf(address));
  }

  /** The same, whatever its case and final slash. */
  alike(address: Address): NewPage | undefined {
    return this.byLooseIdentity.get(looseIdentityOf(address));
  }

  /** The page that a visitor who is sent here sees. */
  landing(address: Address): NewPage | undefined {
    if (!this.isAt(address.origin.host)) return undefined;
    return this.at(address) ?? this.byIdentity.get(address.decodedPath);
  }

  /** A page that was chosen earlier, and may have moved since. An outside URL is taken as it is. */
  find(path: string, reference: string | null = null): NewPage | undefined {
    if (/^https?:/.test(path)) {
      if (!this.outside.has(path)) this.outside.set(path, { path });
      return this.outside.get(path);
    }
    const followed = reference === null ? undefined : this.byReference.get(reference);
    return followed ?? (path.startsWith('/') ? this.at(this.addressOf({ path })) : undefined);
  }
}

/** A site's pages are read as they are now. A list is the one that was last given. */
export async function loadNewSite(
  context: Context,
  plan: StoredPlan,
  queries: Queries = context.db,
): Promise<NewSite> {
  if (plan.siteId !== null) {
    const isThere = (await readSites(queries)).some(({ id }) => id === plan.siteId);
    if (!isThere) throw new WaypostError('conflict', SITE_DELETED);
    return loadSitePages(context, plan.siteId, queries);
  }
  const site = new NewSite(plan.newOrigin);
  for await (const rows of scanListedUrls(queries, plan.id)) {
    for (const { path } of rows) site.add({ path });
  }
  return site;
}

export async function loadSitePages(
  context: Context,
  siteId: string,
  queries: Queries = context.db,
): Promise<NewSite> {
  const { host } = await getSite(context, siteId, queries);
  const site = new NewSite(`https://${host}`, siteId);
  const pace = createPace();
  for await (const pages of scanPublishedPages(queries, siteId)) {
    for (const page of pages) {
      site.add({ path: page.path, title: page.title || undefined, reference: referenceTo(page) });
    }
    await pace();
  }
  return site;
}

export function storeNewSite(queries: Queries, planId: string, site: NewSite): Promise<void> {
  return replaceListedUrls(queries, planId, site.siteId === null ? site.pages : []);
}

/** The new URLs that hold every word of the text, shortest first. None for an outside URL. */
export async function searchNewUrls(
  context: Context,
  id: string,
  text: string,
): Promise<{ items: Pick<NewPage, 'path' | 'title'>[] }> {
  const plan = await findPlan(context, id);
  const host = parseAddress(text)?.origin.host;
  const isOurs = (own: string): boolean => !host || hostsOverlap(own, host, context.live.settings);
  if (![plan.oldHost, new URL(plan.newOrigin).host].some(isOurs)) return { items: [] };
  const words = searchable(text.replace(/^https?:\/\/[^/]*/i, '')).split(' ', 10);
  const found = await findNewUrlsWith(context.db, plan, words, MAX_FOUND);
  return { items: found.map(({ path, title }) => ({ path, title: title || undefined })) };
}
