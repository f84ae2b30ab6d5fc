import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FEED_FORMAT } from '@/lib/core/runtime/feed-format';
import { listNotFound } from '@/lib/features/not-found/list-not-found';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { makeRules, type PartialRule } from '@/lib/testing/cases';
import { openTestInstance } from '@/lib/testing/test-instance';
import { createWaypost, type WaypostOptions } from '.';
import { listenForTest, startFeedServer } from './testing/feed-server';

const HOUR_MS = 3_600_000;
const PATIENT = { timeout: 60_000 };

function start(options: WaypostOptions) {
  const errors: string[] = [];
  const background: Promise<unknown>[] = [];
  const onError = (error: Error) => errors.push(error.message);
  const waypost = createWaypost({ server: '', token: 'unused', onError, ...options });
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
    void waypost.stop();
  });
  const context = { waitUntil: (work: Promise<unknown>) => background.push(work) };
  const ask = (path: string, headers = {}) =>
    waypost.handle(new Request(`http://example.com${path}`, { headers }), context);
  const locationOf = async (path: string, headers = {}) =>
    (await ask(path, headers))?.headers.get('location');
  return { waypost, errors, ask, locationOf, settle: () => Promise.all(background.splice(0)) };
}

function snapshotOf(...rules: PartialRule[]) {
  const updates = makeRules(rules).map((rule) => ({ rule }));
  return {
    format: FEED_FORMAT,
    kind: 'snapshot',
    epoch: 'bundled',
    revision: 1,
    settings: {},
    updates,
  };
}

test('requests alone keep the rules fresh and the hits reported, through an outage', async () => {
  const context = await openTestInstance();
  const server = await startFeedServer(context);
  const { id } = await createRedirect(context, { source: '/a', target: '/b' });
  const options = { server: server.url, refreshMs: HOUR_MS, maxWaitMs: HOUR_MS, reportMs: 1 };
  const { locationOf, settle, errors } = start(options);
  const hits = async () => (await settle(), (await getRedirect(context, id)).hits);
  const idle = () => vi.setSystemTime(Date.now() + 2 * HOUR_MS);

  const prefetch = { 'sec-purpose': 'prefetch' };
  const first = await Promise.all([locationOf('/a'), locationOf('/a'), locationOf('/a', prefetch)]);
  expect(first).toEqual(['/b', '/b', '/b']);
  expect([await hits(), server.reports]).toEqual([2, 1]);

  await createRedirect(context, { source: '/c', target: '/d' });
  expect(await locationOf('/c')).toBeUndefined();
  idle();
  expect(await locationOf('/c')).toBe('/d');
  await settle();

  server.mood = 'failing';
  for (let round = 0; round < 3; round += 1) {
    idle();
    expect(await locationOf('/a')).toBe('/b');
    expect(await hits()).toBe(2);
  }
  expect(errors).toEqual([
    'Could not refresh the rules. Waypost answered 503.',
    'Could not report hits. Waypost answered 503.',
  ]);

  server.mood = 'well';
  idle();
  await locationOf('/unknown');
  expect(await hits()).toBe(5);
});

test('a silent server is waited for once, and a snapshot serves meanwhile', async () => {
  const server = await listenForTest(() => undefined);
  const snapshot = snapshotOf({ source: '/a', target: '/b' });
  const { locationOf } = start({ server, snapshot, maxWaitMs: 20 });
  expect([await locationOf('/a'), await locationOf('/c')]).toEqual(['/b', undefined]);
  // With timers stopped, a second wait would never end.
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  expect(await Promise.race([locationOf('/a'), sleep(5000, 'waiting')])).toBe('/b');
});

test('on Node.js it refreshes unasked, and reports what the site has no page for', async () => {
  const context = await openTestInstance();
  const server = await startFeedServer(context);
  const { waypost } = start({ server: server.url, refreshMs: 20 });
  const site = await listenForTest((request, response) =>
    waypost.node(request, response, () =>
      response.writeHead(request.url === '/' ? 200 : 404).end(),
    ),
  );
  const get = (path: string) => fetch(site + path, { redirect: 'manual' });
  expect([(await get('/')).status, (await get('/missing?q=1&token=tea')).status]).toEqual([
    200, 404,
  ]);
  const { id } = await createRedirect(context, { source: '/a', target: '/b', forceHttps: true });
  // The second refresh from now begins after the first has been taken in.
  const refreshes = server.refreshes + 2;
  await expect.poll(() => server.refreshes, PATIENT).toBeGreaterThanOrEqual(refreshes);
  expect((await get('/a')).headers.get('location')).toBe('/b');

  await waypost.notFound(new Request('https://example.com/told'));
  expect(await waypost.stop()).toBe(true);
  expect((await getRedirect(context, id)).hits).toBe(1);
  const { items } = await listNotFound(context, { page: 1, pageSize: 10 });
  expect(items).toMatchObject([{ path: '/missing', query: 'q=1' }, { path: '/told' }]);
  expect(await waypost.refresh()).toBe(false);
});

test('bad options are told once, and requests pass', async () => {
  const { ask, errors } = start({ snapshot: { error: {} } });
  expect([await ask('/a'), await ask('/a'), await ask('/a', { host: 'a b' })]).toEqual([
    null,
    null,
    null,
  ]);
  expect(errors).toEqual([
    expect.stringContaining('Give the JSON of GET /api/v1/feed'),
    expect.stringContaining('Set WAYPOST_URL'),
  ]);
});

test.each([
  [undefined, 'localhost:3000', 'https://example.org/b', 'private'],
  [undefined, '10.1.2.3', 'https://example.org/b', 'private'],
  [undefined, '[::1]:3000', 'https://example.org/b', 'private'],
  [undefined, 'site.default.svc:80', 'https://example.org/b', 'private'],
  [undefined, '172.32.0.1', 'https://172.32.0.1/b', 'public'],
  [undefined, 'example.com', 'https://example.com/b', 'public'],
  [true, 'example.com', 'https://example.org/b', 'public'],
  [false, 'intranet', 'https://intranet/b', 'public'],
])('with trustProxy %s, Host %s leads to %s', async (trustProxy, host, location, caching) => {
  const fromOffice = { on: 'ip', value: '192.0.2.1' } as const;
  const snapshot = snapshotOf(
    { source: '/a', target: '/b', forceHttps: true },
    {
      source: '/office',
      target: '/b',
      conditions: [fromOffice],
    },
  );
  const { ask } = start({ snapshot, trustProxy });
  const headers = {
    host,
    'x-forwarded-host': 'example.org, inner:8080',
    'x-forwarded-for': '192.0.2.1',
  };
  expect(Object.fromEntries((await ask('/a', headers))!.headers)).toMatchObject({
    location,
    'cache-control': `${caching}, max-age=3600`,
  });
  expect((await ask('/office', headers)) !== null).toBe(trustProxy === true);
});

test('in Next.js, only a redirect that is really sent reaches the hooks', async () => {
  const told: (string | null)[] = [];
  const snapshot = snapshotOf(
    { source: '/a', target: '/b/' },
    { source: '/self', target: '/self/' },
    { source: '/ping', target: '/pong/', strictSlash: true },
    { source: '/pong', target: '/ping', strictSlash: true },
  );
  const { waypost } = start({
    snapshot,
    hooks: { afterRedirect: ({ location }) => told.push(location) },
  });
  const statusOf = async (path: string, init?: RequestInit) =>
    (await waypost.proxy(new Request(`https://example.com${path}`, init)))?.status;
  const headers = { 'next-url': '/' };
  expect(await statusOf('/a', { headers })).toBe(204);
  expect([await statusOf('/self'), await statusOf('/ping')]).toEqual([undefined, undefined]);
  expect(told).toEqual([]);

  expect(await statusOf('/a', { headers, method: 'POST' })).toBe(301);
  vi.stubEnv('__NEXT_MANUAL_TRAILING_SLASH', 'true');
  expect(await statusOf('/self')).toBe(301);
  expect(told).toEqual(['https://example.com/b/', 'https://example.com/self/']);
});
