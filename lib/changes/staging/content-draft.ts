import { createHash } from 'node:crypto';
import { indexContent } from '@/lib/changes/replay/index-content';
import type { Actor } from '@/lib/core/model/actor';
import type { Entry } from '@/lib/core/model/change-entry';
import type { Page, Site } from '@/lib/core/model/content-schema';
import { requirePermission } from '@/lib/core/model/permissions';
import { requireHost } from '@/lib/core/model/rule-limits';
import type { ContentIndex } from '@/lib/core/runtime/content-index';
import { differingFields } from './differing-fields';

export type PageFields = Omit<Page, 'id' | 'version' | 'updatedAt' | 'updatedBy'>;

/** What a change does to sites, pages and files. After staging pages, call `settlePages`. */
export class ContentDraft {
  /** By id, in the order of staging. */
  readonly sites = new Map<string, Entry<'site'>>();
  readonly pages = new Map<string, Entry<'page'>>();
  /** Bodies and files to store, by their hash. */
  readonly contents = new Map<string, Uint8Array<ArrayBuffer>>();

  constructor(
    private readonly actor: Actor,
    private readonly at: string,
    private readonly index: ContentIndex,
    public lastId: number,
  ) {}

  get size(): number {
    return this.sites.size + this.pages.size;
  }

  nextId(): string {
    return String(++this.lastId);
  }

  /** Pass null as `before` to create a site, and as `after` to delete it. */
  changeSite(before: Site | null, after: Site | null): void {
    requirePermission(this.actor, 'administer');
    const site = after ?? before;
    if (!site || (before && after && differingFields(before, after).length === 0)) return;
    this.stage(this.sites, { subject: 'site', subjectId: site.id, host: site.host, before, after });
  }

  createPage(fields: PageFields, id = this.nextId(), version = 1): Page {
    return this.stagePage(null, { ...fields, id, version, ...this.stamp() });
  }

  /** Gives `before` itself if nothing differs. */
  updatePage(before: Page, fields: Partial<PageFields>): Page {
    requireHost(this.actor, before.host);
    const after = { ...before, ...fields };
    if (differingFields(before, after).length === 0) return before;
    return this.stagePage(before, { ...after, version: before.version + 1, ...this.stamp() });
  }

  removePage(before: Page): void {
    const { id, host } = before;
    this.stage(this.pages, { subject: 'page', subjectId: id, host, before, after: null });
  }

  /** A stored page as the change leaves it. Null if it is deleted. */
  pageAfter(stored: Page): Page | null {
    const entry = this.pages.get(stored.id);
    return entry ? entry.after : stored;
  }

  /** A page names its content by hash, which keeps it out of the record of every move. */
  keep(bytes: Uint8Array<ArrayBuffer>): Pick<Page, 'contentHash' | 'size'> {
    if (bytes.length === 0) return { contentHash: null, size: 0 };
    const contentHash = createHash('sha256').update(bytes).digest('hex');
    this.contents.set(contentHash, bytes);
    return { contentHash, size: bytes.length };
  }

  private stamp(): Pick<Page, 'updatedAt' | 'updatedBy'> {
    return { updatedAt: this.at, updatedBy: this.actor.name };
  }

  private stagePage(before: Page | null, after: Page): Page {
    const { id, host } = after;
    this.stage(this.pages, { subject: 'page', subjectId: id, host, before, after });
    return after;
  }

  private stage<Staged extends Entry<'site' | 'page'>>(
    entries: Map<string, Staged>,
    entry: Staged,
  ): void {
    for (const version of [entry.before, entry.after]) {
      if (version) requireHost(this.actor, version.host);
    }
    entries.set(entry.subjectId, entry);
    indexContent(this.index, entry);
  }
}
