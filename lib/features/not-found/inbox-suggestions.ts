import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { sourceKey } from '@/lib/core/engine';
import type { Site } from '@/lib/core/model/content-schema';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Suggester } from '@/lib/core/ranking/suggester';
import { pathWithQuery } from '@/lib/core/runtime/dead-url';
import { siteSuggester } from '@/lib/features/suggestions/site-suggester';
import { readSites } from '@/lib/platform/db/content-tables';
import type { Suggestion } from './inbox-schema';
import { owningSite } from './owning-site';
import type { InboxEntry } from './read-inbox';
import { MAX_NOT_FOUND_ROWS } from './store-not-found';

/** Room for a full inbox, and for as many entries again that have left it. */
const MAX_REMEMBERED = 2 * MAX_NOT_FOUND_ROWS;

interface Remembered {
  version: string;
  suggestions: Suggestion[];
}

/** By site and URL, for each instance. Only a saving: a bundle without it works them out again. */
const memories = new WeakMap<object, Map<string, Remembered>>();

/** The suggestions for entries, in one request. */
export class InboxSuggestions {
  private readonly suggesters = new Map<string, Suggester>();
  private readonly memory: Map<string, Remembered>;
  private readonly version: string;

  private constructor(
    private readonly context: Context,
    private readonly sites: Site[],
  ) {
    const { live } = context;
    this.version = `${live.epoch} ${live.revision}`;
    const known = memories.get(live);
    this.memory = known && known.size < MAX_REMEMBERED ? known : new Map<string, Remembered>();
    memories.set(live, this.memory);
  }

  static async open(context: Context): Promise<InboxSuggestions> {
    return new InboxSuggestions(context, await readSites(context.db));
  }

  siteOf(entry: InboxEntry): Site | null {
    const site = owningSite(this.sites, entry);
    return site && mayUseHost(this.context.actor, site.host) ? site : null;
  }

  /**
   * By entry id. Every change may teach the suggester something, but going through a full inbox
   * takes too long to do after each. So once `refreshMs` have passed, an earlier answer will do,
   * as long as its pages are still where they were.
   */
  async find(
    entries: readonly InboxEntry[],
    refreshMs = Infinity,
  ): Promise<Map<string, Suggestion[]>> {
    const pace = createPace();
    const found = new Map<string, Suggestion[]>();
    let spentMs = 0;
    for (const entry of entries) {
      await pace();
      const site = entry.state === 'resolved' ? null : this.siteOf(entry);
      if (!site) continue;
      const key = `${site.id} ${pathWithQuery(entry)}`;
      let known = this.memory.get(key);
      if (!known || !this.willDo(known, site, spentMs >= refreshMs)) {
        const suggester = await this.suggesterOf(site);
        const start = performance.now();
        known = { version: this.version, suggestions: this.suggest(suggester, site, entry) };
        spentMs += performance.now() - start;
        this.memory.set(key, known);
      }
      found.set(entry.id, known.suggestions);
    }
    return found;
  }

  private willDo({ version, suggestions }: Remembered, site: Site, isLate: boolean): boolean {
    if (version === this.version) return true;
    return isLate && suggestions.every(({ path, target }) => this.pageAt(site, path) === target);
  }

  private suggest(suggester: Suggester, site: Site, entry: InboxEntry): Suggestion[] {
    return suggester.suggest(pathWithQuery(entry)).flatMap(({ path, confidence, reason }) => {
      const target = this.pageAt(site, path);
      return target === undefined ? [] : { path, target, confidence, reason };
    });
  }

  private async suggesterOf({ id }: Site): Promise<Suggester> {
    const suggester = this.suggesters.get(id) ?? (await siteSuggester(this.context, id));
    this.suggesters.set(id, suggester);
    return suggester;
  }

  private pageAt({ host }: Site, path: string): string | undefined {
    const alike = this.context.live.current.content.pagesAt(sourceKey(path));
    return alike.find((page) => page.host === host && page.path === path)?.reference;
  }
}
