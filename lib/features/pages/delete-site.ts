import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { findPages } from '@/lib/platform/db/content-tables';
import { commitContent } from './commit-content';
import { getSite } from './get-site';
import { notePointing } from './replace-pages';
import type { ContentReport } from './schema';

/** Its pages and files go with it. Its redirects stay. */
export async function deleteSite(
  context: Context,
  id: string,
  { dryRun = false } = {},
): Promise<ContentReport> {
  const { report } = await commitContent(context, {
    kind: 'site',
    dryRun,
    async plan(change, notes) {
      const site = await getSite(context, id, change.queries);
      change.content.changeSite(site, null);
      const pace = createPace();
      for (const page of await findPages(change.queries, 'siteId', [id])) {
        change.content.removePage(page);
        await pace();
      }
      await notePointing(change, notes);
      return site;
    },
    describe: (site) => `Deleted the site ${site.name}`,
  });
  return report;
}
