import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { commitContent } from './commit-content';
import { getEditablePage } from './get-page';
import { getSite } from './get-site';
import { replacePages } from './replace-pages';
import type { ContentReport, PageRemoval } from './schema';
import { findDescendants } from './tree';

/** Everything below the page goes with it. */
export async function deletePage(
  context: Context,
  id: string,
  { version, instead }: PageRemoval = {},
  { dryRun = false } = {},
): Promise<ContentReport> {
  const { report } = await commitContent(context, {
    kind: 'page',
    dryRun,
    async plan(change, notes) {
      const page = await getEditablePage(context, id, version, change.queries);
      const pace = createPace();
      for (const each of [page, ...(await findDescendants(change.queries, page))]) {
        change.content.removePage(each);
        await pace();
      }
      const site = await getSite(context, page.siteId, change.queries);
      await replacePages(change, site, instead, notes);
      return page;
    },
    describe: ({ kind, path }, { content }) => {
      const below = content.pages.size - 1;
      const others = below > 0 ? ` and ${below.toLocaleString('en')} below it` : '';
      return `Deleted the ${kind} ${path}${others}`;
    },
  });
  return report;
}
