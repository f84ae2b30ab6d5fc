import { describe, expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { openTestInstance } from '@/lib/testing/test-instance';
import { sameOriginPath, serve } from './serve';
import { visitorAddress } from './visitor-address';

const MINUTE = 60_000;
const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';

const ask = (
  context: Context,
  path: string,
  now = Date.now(),
  headers: Record<string, string> = {},
) => serve(context, { url: `https://example.com${path}`, headers: new Headers(headers) }, now)!;

test('only a settled, permanent, unconditional redirect may be cached, and not past its end', async () => {
  const context = await openTestInstance();
  const later = Date.now() + 20 * MINUTE;
  const endsAt = new Date(later + MINUTE).toISOString();
  const conditions = [{ on: 'cookie' as const, name: 'beta' }];
  await createRedirect(context, { source: '/permanent', target: '/x' });
  await createRedirect(context, { source: '/temporary', target: '/x', status: 302 });
  await createRedirect(context, { source: '/ending', target: '/x', endsAt });
  await createRedirect(context, { source: '/split', target: '/x' });
  await createRedirect(context, { source: '/split', target: '/beta', conditions });
  const caching = (path: string, now: number) => ask(context, path, now).headers['cache-control'];

  expect(caching('/permanent', Date.now() + 14 * MINUTE)).toBe('no-store');
  expect(caching('/permanent', later)).toBe('public, max-age=3600');
  expect(caching('/temporary', later)).toBe('no-store');
  expect(caching('/ending', later)).toBe('public, max-age=60');
  expect(caching('/split', later)).toBe('no-store');
});

test('each link of a chain gets the hit, by day and by kind of visitor', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/a', target: '/b' });
  await createRedirect(context, { source: '/b', target: '/c' });
  await createRedirect(context, { source: '/c', target: '/d', countHits: false });
  const night = Date.parse('2030-01-01T23:59:00Z');
  ask(context, '/a', night, { 'user-agent': FIREFOX });
  ask(context, '/b', night, { 'user-agent': 'Mozilla/5.0 (compatible; Googlebot/2.1)' });
  ask(context, '/b', night + MINUTE, { 'user-agent': FIREFOX });
  ask(context, '/a', night, { 'user-agent': FIREFOX, 'sec-purpose': 'prefetch' });
  await updateSettings(context, { countHits: false });
  ask(context, '/a', night, { 'user-agent': FIREFOX });
  await storeHits(context);

  expect(
    await context.db.dailyHits.findMany({ orderBy: [{ ruleId: 'asc' }, { day: 'asc' }] }),
  ).toEqual([
    { ruleId: 1, day: '2030-01-01', people: 1, crawlers: 0 },
    { ruleId: 2, day: '2030-01-01', people: 1, crawlers: 1 },
    { ruleId: 2, day: '2030-01-02', people: 1, crawlers: 0 },
  ]);
  expect(await context.db.redirect.findUnique({ where: { id: 2 } })).toMatchObject({
    hits: 3n,
    lastHitAt: '2030-01-02T00:00:00.000Z',
    version: 1,
  });
});

test('hits that could not be stored are kept for the next try', async () => {
  const context = await openTestInstance({ WAYPOST_LOG_LEVEL: 'silent' });
  await createRedirect(context, { source: '/a', target: '/b' });
  await context.db.$executeRaw`ALTER TABLE "DailyHits" RENAME TO "Away"`;
  ask(context, '/a');
  await expect(storeHits(context)).rejects.toThrow();
  await context.db.$executeRaw`ALTER TABLE "Away" RENAME TO "DailyHits"`;
  await storeHits(context);
  expect((await context.db.redirect.findFirst())?.hits).toBe(1n);
});

test.each([
  ['http://a.test/new?x#y', '/new?x#y'],
  ['https://a.test/new', null],
  ['http://a.test:8080/new', null],
  ['http://a.test.example.org/new', null],
  ['http://a.test//example.org', null],
])('from http://a.test, %s is sent as the path %s', (location, path) => {
  expect(sameOriginPath(location, 'http://a.test/old')).toBe(path);
});

describe("a visitor's address", () => {
  const headers = new Headers({
    host: 'internal:3000',
    'x-forwarded-host': 'Example.com:443, edge.internal',
    'x-forwarded-proto': 'https, http',
    'x-forwarded-for': '192.0.2.66, 192.0.2.1',
  });
  const connection = {
    header: (name: string) => headers.get(name),
    scheme: 'http' as const,
    remoteAddress: '127.0.0.1',
  };

  test('ignores forwarded headers unless the proxy is trusted', () => {
    expect(visitorAddress(connection, false)).toEqual({
      origin: 'http://internal:3000',
      ip: '127.0.0.1',
    });
    expect(visitorAddress(connection, true)).toEqual({
      origin: 'https://example.com',
      ip: '192.0.2.1',
    });
  });

  test.each(['a.test/path', 'user@a.test', 'a.test:99999', ''])(
    'is unusable with the host %j',
    (host) => {
      expect(visitorAddress({ ...connection, header: () => host }, false)).toBeNull();
    },
  );
});
