import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { receiveReport, reportSchema } from '@/lib/features/feed/receive-report';
import { syncContent } from '@/lib/features/pages/sync-content';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openTestInstance, visit } from '@/lib/testing/test-instance';
import { ignoreNotFound } from './ignore-not-found';
import { importDeadUrls } from './import-dead-urls';
import { MAX_NOT_FOUND_ROWS } from './make-room';
import { resolveNotFound } from './resolve-not-found';
import { storeBufferedNotFound, storeNotFound } from './store-not-found';
import { inbox, miss } from './testing/test-inbox';

const host = 'example.com';

async function urlsIn(context: Context, query = {}): Promise<string[]> {
  return (await inbox(context, query)).items.map(({ id }) => id.replace(host, ''));
}

const WAYS_IN: Record<string, (context: Context, urls: string[]) => Promise<unknown>> = {
  visits(context, urls) {
    for (const url of urls) context.notFound.count({ url: `https://${host}${url}` }, 1);
    return storeBufferedNotFound(context);
  },
  'a report that was not filtered'(context, urls) {
    const notFound = urls.map((url) => {
      const [path, query] = url.split('?');
      return { host, path, query, hits: 1, lastSeenAt: 1 };
    });
    return receiveReport(context, reportSchema.parse({ id: 'some-report', notFound }));
  },
  'a list': (context, urls) => importDeadUrls(context, new Blob([urls.join('\n')]), { host }),
  'a log'(context, urls) {
    const lines = urls.map(
      (url) => `203.0.113.9 - - [01/Feb/2024:12:00:00 +0000] "GET ${url} HTTP/1.1" 404 1\n`,
    );
    return importDeadUrls(context, new Blob(lines), { host });
  },
};

test.each(Object.entries(WAYS_IN))('keeps what names a page, from %s', async (_, bring) => {
  const { context, add } = await openTestSite();
  await add('');
  await updateSettings(context, { trackingParameters: ['campaign'] });
  await bring(context, [
    '/?p=123',
    '/product.php?id=1&campaign=spring',
    '/product.php?to=someone%40example.org&id=1',
    '/product.php?id=2',
    '/product.php?id=2%20union%20select%201',
    '/reset?token=tea',
    '/sale?campaign=spring',
  ]);
  const { items } = await inbox(context, { sort: 'path' });
  const seen = items.map(({ path, query, onlyWithQuery }) => [path, query, onlyWithQuery]);
  expect(seen.sort()).toEqual([
    ['/', 'p=123', true],
    ['/product.php', 'id=1', true],
    ['/product.php', 'id=2', true],
    ['/reset', undefined, true],
    ['/sale', undefined, false],
  ]);
  expect(await context.db.notFound.count()).toBe(5);
});

test('suggests from the query, and redirects that query alone', async () => {
  const { context, add, at, rules } = await openTestSite();
  const home = await add('');
  for (const slug of ['contact', 'team']) await add(slug);
  await miss(context, '/index.php', '/index.php?page=contact', '/index.php?page=team', '/?p=123');
  const { items } = await inbox(context);
  const suggested = items.map(({ suggestions }) => suggestions[0]?.path);
  expect(suggested).toEqual(['/', '/contact', '/team', undefined]);

  const ids = [`${host}/index.php`, `${host}/index.php?page=contact`];
  expect((await resolveNotFound(context, { action: 'accept', ids })).count).toBe(2);
  expect(await urlsIn(context)).toEqual(['/index.php?page=team', '/?p=123']);
  const filter = { q: `https://${host}/?utm_source=news&p=123` };
  await resolveNotFound(context, { action: 'redirect', filter, target: '/team' });

  const answers = {
    '/index.php': '301 /',
    '/index.php?page=contact': '301 /contact',
    '/index.php?page=team': '404',
    '/?p=123&utm_source=news': '301 /team?utm_source=news',
    '/?p=124': `page:${home.id}`,
    '/': `page:${home.id}`,
  };
  expect(Object.keys(answers).map(at)).toEqual(Object.values(answers));
  expect((await rules()).map(({ integrity }) => integrity)).toEqual(['ok', 'ok', 'ok']);
});

test('a rule answers its query, whatever that holds, on a host without a site too', async () => {
  const context = await openTestInstance();
  const urls = [
    '/a',
    ...['a%26b', 'a+b', 'a%2Bb', 'k%C3%B6p', '%E9', '%7Bx%7D', '50%', 'x%20', ''].map(
      (value) => `/a?q=${value}`,
    ),
  ];
  await miss(context, ...urls);
  const choices = urls.map((url, index) => ({ id: host + url, target: `/${index}` }));
  expect((await resolveNotFound(context, { action: 'choose', choices })).rejected).toEqual([]);
  const answers = urls.map((_, index) => `301 https://${host}/${index}`);
  expect(urls.map((url) => visit(context, url))).toEqual(answers);
});

test("an outside CMS's page covers no query of its path", async () => {
  const { context, site } = await openTestSite();
  await syncContent(context, site.id, [{ id: '1', path: '/show.php' }]);
  await miss(context, '/show.php', '/show.php?id=2');
  expect(await urlsIn(context)).toEqual(['/show.php?id=2']);
});

test('one query is ignored, and brought back, without the others', async () => {
  const { context, undo } = await openTestSite();
  await miss(context, '/item', '/item?id=1', '/item?id=2');
  const change = await ignoreNotFound(context, { ids: [`${host}/item?id=1`], ignored: true });
  expect(await urlsIn(context, { state: 'ignored' })).toEqual(['/item?id=1']);
  await undo(change);
  expect(await urlsIn(context)).toHaveLength(3);
});

test('a flood of queries on a few paths evicts only its own', async () => {
  const { db } = await openTestInstance();
  const sum = (path: string, query: string, lastSeenAt = 1, hits = 1) => {
    return { host, path, query, hits, lastSeenAt, referrer: null };
  };
  const real = [
    ...Array.from({ length: 20_000 }, (_, n) => sum(`/real-${n}`, '')),
    ...Array.from({ length: 1000 }, (_, n) => sum('/real.php', `id=${n}`)),
    sum('/junk-0', 'id=7', 1, 5),
  ];
  await storeNotFound(db, real);
  for (let round = 0; round < 5; round++) {
    const junk = Array.from({ length: 8000 }, (_, n) =>
      sum(`/junk-${n % 2}`, `r=${round}-${n}`, 2),
    );
    await storeNotFound(db, junk);
    expect(await db.notFound.count()).toBeLessThanOrEqual(MAX_NOT_FOUND_ROWS);
  }
  const where = { NOT: { query: { startsWith: 'r=' } } };
  expect(await db.notFound.count({ where })).toBe(real.length);
}, 120_000);
