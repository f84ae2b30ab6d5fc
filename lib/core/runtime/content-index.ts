import { Buckets } from '@/lib/base/buckets';
import { decode } from '@/lib/base/url-text';
import {
  hostsServing,
  isSamePlace,
  placeUrl,
  sourceKey,
  type Address,
  type ContentSource,
  type LivePage,
  type MatchSettings,
} from '@/lib/core/engine';
import { FormerPages } from './former-pages';

export interface LiveSite {
  id: string;
  host: string;
  /** A 0.1.0 server's feed leaves it out. */
  basePath?: string;
}

/**
 * The sites and their published pages and files. Given a base, it lays changes over that one,
 * which stays untouched until `commit`.
 */
export class ContentIndex implements ContentSource {
  /** Null hides a page of the base. */
  private readonly byReference = new Map<string, LivePage | null>();
  private readonly byKey = new Buckets<string, LivePage>();
  /** Replaced, never changed, so that a staged index can start with its base's. */
  private siteList: readonly LiveSite[];
  /** Likewise. */
  brokenTargets: ReadonlySet<string>;
  /** Only a server keeps these, for Health. */
  former: FormerPages | undefined;
  /** By site id, and whether the pages are an outside CMS's. */
  private readonly counts: Map<string, number>;

  constructor(private readonly base?: ContentIndex) {
    this.siteList = base?.siteList ?? [];
    this.brokenTargets = base?.brokenTargets ?? new Set();
    this.former = base?.former && new FormerPages(base.former);
    this.counts = new Map(base?.counts);
  }

  get sites(): readonly LiveSite[] {
    return this.siteList;
  }

  putSite({ id, host, basePath }: LiveSite): void {
    this.siteList = [...this.siteList.filter((site) => site.id !== id), { id, host, basePath }];
  }

  removeSite(id: string): void {
    this.siteList = this.siteList.filter((site) => site.id !== id);
  }

  put(page: LivePage): void {
    this.noteChange(this.get(page.reference), page);
    this.forget(page.reference);
    this.byReference.set(page.reference, page);
    this.byKey.add(sourceKey(page.path), page);
  }

  remove(reference: string): void {
    this.noteChange(this.get(reference), null);
    this.forget(reference);
    if (this.base) this.byReference.set(reference, null);
  }

  /** Moves the changes into the base, one for each yield. Answers are the same at every step. */
  *commit(): Generator<void> {
    if (!this.base) return;
    this.base.siteList = this.siteList;
    this.base.brokenTargets = this.brokenTargets;
    for (const [reference, page] of this.byReference) {
      if (page) this.base.put(page);
      else this.base.remove(reference);
      this.forget(reference);
      yield;
    }
  }

  get(reference: string): LivePage | null {
    const own = this.byReference.get(reference);
    return own === undefined ? (this.base?.get(reference) ?? null) : own;
  }

  *pages(): Generator<LivePage> {
    for (const page of this.base?.pages() ?? []) {
      if (!this.byReference.has(page.reference)) yield page;
    }
    for (const page of this.byReference.values()) if (page) yield page;
  }

  urlOf(reference: string): string | null {
    const page = this.get(reference);
    return page && placeUrl(page);
  }

  ownsHost(host: string): boolean {
    return this.siteList.some((site) => site.host === host);
  }

  /** Whether Waypost serves the site's pages itself, and so knows all that the site has. */
  servesPagesOf(siteId: string): boolean {
    const count = (external: boolean): number => this.counts.get(`${siteId} ${external}`) ?? 0;
    return count(false) > 0 && count(true) === 0;
  }

  pagesAt(key: string): LivePage[] {
    const found =
      this.base?.pagesAt(key).filter(({ reference }) => !this.byReference.has(reference)) ?? [];
    this.byKey.collect(key, found);
    return found;
  }

  /** The page that a visitor means. Case and a final slash count only where two pages differ in them. */
  pageFor(address: Address, settings: MatchSettings): LivePage | null {
    const alike = this.pagesAt(address.key);
    for (const host of hostsServing(address, settings)) {
      const onHost = alike.filter((page) => page.host === host);
      const page = onHost.find(({ path }) => decode(path) === address.decodedPath) ?? onHost[0];
      if (page) return page;
    }
    return null;
  }

  private noteChange(before: LivePage | null, after: LivePage | null): void {
    if (before && !(after && isSamePlace(before, after))) this.former?.add(before);
    if (before) this.count(before, -1);
    if (after) this.count(after, 1);
  }

  private count({ siteId, external, reference }: LivePage, amount: number): void {
    // An uploaded file does not show that Waypost serves the site's pages.
    if (!external && reference.startsWith('file:')) return;
    const key = `${siteId} ${external}`;
    this.counts.set(key, (this.counts.get(key) ?? 0) + amount);
  }

  private forget(reference: string): void {
    const page = this.byReference.get(reference);
    if (page) this.byKey.delete(sourceKey(page.path), page);
    this.byReference.delete(reference);
  }
}
