// npm run bench -- pages [PAGES]
// A section moved, and a site synced, each against a tenth of its pages.
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { placeUrl } from '@/lib/core/engine';
import type { Page } from '@/lib/core/model/content-schema';
import { serve } from '@/lib/core/runtime/serve';
import { createPage } from '@/lib/features/pages/create-page';
import { getPage } from '@/lib/features/pages/get-page';
import { listPages } from '@/lib/features/pages/list-pages';
import { createSite } from '@/lib/features/pages/save-site';
import { pageQuerySchema } from '@/lib/features/pages/schema';
import { syncContent } from '@/lib/features/pages/sync-content';
import { updatePage } from '@/lib/features/pages/update-page';
import { sitePages } from './support/real-data';
import { withInstance } from './support/with-instance';

const PAGES = process.argv[2] === undefined ? undefined : Number(process.argv[2]);
const SITE = { name: 'Example', host: 'example.com' };

type Timings = Record<string, number>;
let longestPause = 0;

async function time(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  let turn = start;
  const watch = setInterval(() => {
    longestPause = Math.max(longestPause, performance.now() - turn);
    turn = performance.now();
  }, 1);
  await work().finally(() => clearInterval(watch));
  return performance.now() - start;
}

function requireRedirect(context: Context, from: string, to: string): void {
  const [url, wanted] = [from, to].map((path) => placeUrl({ host: SITE.host, path }));
  const location = serve(context, { url: url ?? '' }, Date.now())?.headers.location;
  if (location !== wanted) throw new Error(`${from} leads to ${location}, not to ${to}.`);
}

/** Twenty children to a page. */
async function plantSection(context: Context, count: number): Promise<Page[]> {
  const { id: siteId } = await createSite(context, SITE);
  const top = { siteId, parentId: null, slug: 'old', title: 'Section', body: '', published: true };
  const pages = [await getPage(context, (await createPage(context, top)).id)];
  await commitChange(context, {
    kind: 'page',
    describe: () => 'Planted a section',
    plan({ content }) {
      for (const parent of pages) {
        for (let child = 0; child < 20 && pages.length < count; child++) {
          const slug = `page-${pages.length}`;
          pages.push(
            content.createPage({
              ...parent,
              parentId: parent.id,
              slug,
              path: `${parent.path}/${slug}`,
            }),
          );
        }
      }
    },
  });
  return pages;
}

async function moveSection(context: Context, count: number): Promise<Timings> {
  const pages = await plantSection(context, count);
  const id = pages[0]?.id ?? '';
  const move = await time(() => updatePage(context, id, { slug: 'new' }));
  for (const { path } of pages) requireRedirect(context, path, path.replace('/old', '/new'));
  return {
    'move a section': move,
    'move it back': await time(() => updatePage(context, id, { slug: 'old' })),
    'rename one page': await time(() =>
      updatePage(context, pages.at(-1)?.id ?? '', { slug: 'one' }),
    ),
    'list one level': await time(() => listPages(context, pageQuerySchema.parse({ parentId: id }))),
  };
}

async function syncSite(context: Context, paths: string[]): Promise<Timings> {
  const { id } = await createSite(context, SITE);
  const send = (prefix: string): Promise<unknown> =>
    syncContent(
      context,
      id,
      paths.map((path, index) => ({ id: String(index), path: prefix + path })),
    );
  const timings = {
    'first sync': await time(() => send('')),
    'sync, nothing changed': await time(() => send('')),
    'sync, every page moved': await time(() => send('/moved')),
  };
  for (const path of paths) requireRedirect(context, path, `/moved${path}`);
  return timings;
}

async function compare(
  count: number,
  measure: (context: Context, count: number) => Promise<Timings>,
): Promise<void> {
  const tenth = Math.round(count / 10);
  // The first run warms up the compiler, which would otherwise flatter the ratio.
  await withInstance((context) => measure(context, tenth));
  const small = await withInstance((context) => measure(context, tenth));
  const large = await withInstance((context) => measure(context, count));
  const rows = Object.entries(large).map(([name, ms]) => [
    name,
    {
      [`${tenth} pages (ms)`]: Math.round(small[name] ?? 0),
      [`${count} pages (ms)`]: Math.round(ms),
      'ratio (goal: at most 15)': Number((ms / (small[name] ?? 0)).toFixed(1)),
    },
  ]);
  console.table(Object.fromEntries(rows));
}

await compare(PAGES ?? 10_000, moveSection);
const paths = sitePages().slice(0, PAGES);
await compare(paths.length, (context, count) => syncSite(context, paths.slice(0, count)));
console.log(`Longest pause in redirects: ${Math.round(longestPause)} ms`);
