import type { Context } from '@/lib/changes/context/instance';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { parseAddress } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { listQuerySchema } from '@/lib/features/redirects/filter-schema';
import { listRedirects } from '@/lib/features/redirects/list-redirects';
import { openTestInstance, visit } from '@/lib/testing/test-instance';
import { createPage } from '../create-page';
import type { SyncOptions } from '../outside-schema';
import { createSite } from '../save-site';
import {
  newPageSchema,
  newSiteSchema,
  type CreatedPage,
  type NewPage,
  type SavedSite,
  type SitePatch,
} from '../schema';
import { syncContent } from '../sync-content';

export interface TestSite {
  context: Context;
  site: SavedSite;
  add(slug: string, fields?: Partial<NewPage>): Promise<CreatedPage>;
  /** As in `301 /new`, `410`, `page:3` or `404`. */
  at(address: string): string;
  rules(): Promise<Redirect[]>;
  undo(
    change: { changeId: string | null },
    scope?: 'all' | 'redirects',
  ): ReturnType<typeof revertChange>;
}

/** A site on example.com, in an instance of its own unless one is given. */
export async function openTestSite(settings: SitePatch = {}, given?: Context): Promise<TestSite> {
  const context = given ?? (await openTestInstance());
  const input = newSiteSchema.parse({ name: 'Example', host: 'example.com', ...settings });
  const site = await createSite(context, input);
  return {
    context,
    site,
    add: (slug, fields) =>
      createPage(
        context,
        newPageSchema.parse({ siteId: site.id, slug, title: slug || 'Home', ...fields }),
      ),
    at: (address) => answerAt(context, address),
    rules: async () => (await listRedirects(context, listQuerySchema.parse({ sort: 'id' }))).items,
    undo: ({ changeId }, scope = 'all') => revertChange(context, changeId ?? '', { scope }),
  };
}

export function answerAt(context: Context, address: string): string {
  const url = address.startsWith('/') ? `https://example.com${address}` : address;
  const { content, settings } = context.live.current;
  const page = content.pageFor(parseAddress(url)!, settings);
  return visit(context, url)?.replace('https://example.com/', '/') ?? page?.reference ?? '404';
}

/** Sends an outside CMS's pages, given as their paths by id. */
export function sync(
  { context, site }: TestSite,
  paths: Record<string, string>,
  options?: SyncOptions,
): ReturnType<typeof syncContent> {
  const pages = Object.entries(paths).map(([id, path]) => ({ id, path }));
  return syncContent(context, site.id, pages, options);
}
