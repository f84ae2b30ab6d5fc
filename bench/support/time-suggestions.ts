import type { Context } from '@/lib/changes/context/instance';
import type { KnownMove } from '@/lib/core/ranking/lessons';
import { importFile } from '@/lib/features/import/import-file';
import { createSite } from '@/lib/features/pages/save-site';
import { syncContent } from '@/lib/features/pages/sync-content';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { suggestPages } from '@/lib/features/suggestions/suggest-pages';
import type { Trial } from './moved-sites';

const URLS = 10_000;

/** Times the API's own operation on a real instance, with the building of its index. */
export async function timeSuggestions(
  context: Context,
  { pages, known, asked }: Trial,
): Promise<object> {
  const { id: siteId } = await createSite(context, { name: 'MDN', host: 'example.com' });
  await syncContent(
    context,
    siteId,
    pages.map((path) => ({ id: path, path })),
  );
  const urls = [...asked, ...known].slice(0, URLS).map(({ from }) => from);
  const suggest = (count: number): Promise<object> =>
    time(() => suggestPages(context, { siteId, urls: urls.slice(0, count) }));

  const { created } = await importFile(context, listOf(known));
  const all = await suggest(URLS);
  const more = await importFile(context, listOf(asked));
  await suggest(1);
  await createRedirect(context, { source: '/one-more', target: '/en-US/docs/Web' });
  return {
    [`${urls.length} URLs, ${pages.length} pages, ${created} redirects (goal: 30 s)`]: all,
    [`1 URL after a new redirect, among ${created + more.created}`]: await suggest(1),
  };
}

function listOf(moves: readonly KnownMove[]): Blob {
  return new Blob(['source\ttarget\n', ...moves.map(({ from, to }) => `${from}\t${to}\n`)]);
}

async function time(work: () => Promise<unknown>): Promise<object> {
  const start = performance.now();
  const cpuAtStart = process.cpuUsage();
  let [turn, longestPause] = [start, 0];
  const endTurn = (): void => {
    longestPause = Math.max(longestPause, performance.now() - turn);
    turn = performance.now();
  };
  const watch = setInterval(endTurn, 1);
  await work().finally(() => clearInterval(watch));
  endTurn();
  return {
    seconds: Number(((turn - start) / 1000).toFixed(2)),
    'of processor time': Number((process.cpuUsage(cpuAtStart).user / 1e6).toFixed(2)),
    'longest pause in redirects (ms)': Math.round(longestPause),
  };
}
