// npm run bench -- inbox [ENTRIES]
// The not-found inbox when it is full, against a site of 14,000 pages.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { escapePath } from '@/lib/base/url-text';
import type { Context } from '@/lib/changes/context/instance';
import { notFoundQuerySchema } from '@/lib/features/not-found/inbox-schema';
import { listNotFound } from '@/lib/features/not-found/list-not-found';
import { resolveNotFound } from '@/lib/features/not-found/resolve-not-found';
import { MAX_NOT_FOUND_ROWS, storeNotFound } from '@/lib/features/not-found/store-not-found';
import { createSite } from '@/lib/features/pages/save-site';
import { syncContent } from '@/lib/features/pages/sync-content';
import { sitePages } from './support/real-data';
import { withInstance } from './support/with-instance';

const ENTRIES = Number(process.argv[2] ?? MAX_NOT_FOUND_ROWS);
const HOST = 'example.com';

/** Each dead URL is a page's path under one of a few former sections. */
async function fill(context: Context): Promise<void> {
  const paths = sitePages();
  const site = await createSite(context, { name: 'Example', host: HOST });
  await syncContent(
    context,
    site.id,
    paths.map((path) => ({ id: path, path })),
  );
  const sums = Array.from({ length: ENTRIES }, (_, index) => ({
    host: HOST,
    path: escapePath(`/v${Math.floor(index / paths.length)}${paths[index % paths.length]}`),
    hits: 1 + (index % 97),
    lastSeenAt: Date.now(),
    referrer: 'https://example.org/links',
  }));
  await context.db.$transaction((transaction) => storeNotFound(transaction, sums));
}

await withInstance(async (context) => {
  await fill(context);
  const rows: Record<string, { entries: number; ms: number; longestPauseMs: number }> = {};
  async function measure(name: string, work: () => Promise<number>): Promise<void> {
    const delay = monitorEventLoopDelay({ resolution: 1 });
    delay.enable();
    const start = performance.now();
    const entries = await work();
    const ms = Math.round(performance.now() - start);
    delay.disable();
    rows[name] = { entries, ms, longestPauseMs: Math.round(delay.max / 1e6) };
  }
  const list = (query: object) => async (): Promise<number> =>
    (await listNotFound(context, notFoundQuerySchema.parse(query))).total;
  const accept = (filter: object) => async (): Promise<number> =>
    (await resolveNotFound(context, { action: 'accept', filter })).count;
  const sure = { minConfidence: 0.9 };

  await measure('first page, first time', list({}));
  await measure('second page', list({ page: 2 }));
  await measure('search', list({ q: 'array' }));
  await measure('by confidence, first time', list(sure));
  await measure('by confidence, again', list(sure));
  await measure('accept a few', accept({ q: '/array/flatmap' }));
  await measure('first page after that', list({}));
  await measure('by confidence after that', list(sure));
  await measure('accept all that are sure', accept(sure));
  console.table(rows);
});
