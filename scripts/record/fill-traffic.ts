import { DAY_MS } from '@/lib/base/durations';
import type { People } from './fill-people';

/** Hits of several days, and dead URLs in each state. Gives the visits that show the outcome. */
export async function fillTraffic({ admin, editor }: People): Promise<string[]> {
  const now = Date.now();
  const kept = await editor.post('/redirects', { source: '/busy', target: '/about' });
  const reset = await editor.post('/redirects', { source: '/reset', target: '/about' });
  const hits = [kept, reset].flatMap(({ id }) =>
    [1, 3].map((days) => ({ ruleId: id, people: 40, crawlers: 2, lastHitAt: now - days * DAY_MS })),
  );
  const dead = { host: 'example.com', hits: 9, firstSeenAt: now - DAY_MS, lastSeenAt: now };
  const notFound = [
    { ...dead, path: '/dead/open', referrer: 'https://example.org/links', onlyWithQuery: true },
    { ...dead, path: '/dead/resolved' },
    { ...dead, path: '/dead/ignored' },
  ];
  await admin.post('/feed/reports', { id: 'a-recorded-report', hits, notFound });
  await editor.post('/redirects/bulk', { action: 'resetHits', ids: [reset.id] });

  await editor.post('/not-found/import', 'https://example.com/dead/listed\n');
  await editor.post('/not-found/ignore', { ids: ['example.com/dead/ignored'] });
  const ids = ['example.com/dead/resolved'];
  await editor.post('/not-found/resolve', { action: 'redirect', ids, target: '/about' });
  return ['/busy', '/dead/resolved', '/dead/ignored'];
}
