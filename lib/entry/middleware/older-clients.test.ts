import { expect, onTestFinished, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { RULE_FEATURES } from '@/lib/core/engine';
import { RELEASE_0_1_0 } from '@/lib/core/runtime/feed-client';
import { listConnections } from '@/lib/features/feed/connections';
import { inbox } from '@/lib/features/not-found/testing/test-inbox';
import { createPage } from '@/lib/features/pages/create-page';
import { createSite } from '@/lib/features/pages/save-site';
import { newPageSchema, newSiteSchema } from '@/lib/features/pages/schema';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { FEATURE_EXAMPLES, featureRequests } from '@/lib/testing/feature-examples';
import { createWaypost as createOldWaypost } from '@/lib/testing/releases/0.1.0/middleware.mjs';
import { openTestInstance } from '@/lib/testing/test-instance';
import { createWaypost, type Waypost } from '.';
import { startFeedServer } from './testing/feed-server';

async function connect(context: Context, create: typeof createWaypost, snapshot?: object) {
  const server = await startFeedServer(context);
  const quietly = { refreshMs: 3_600_000, onError: () => undefined };
  const client = create({ server: server.url, token: 'unused', snapshot, ...quietly });
  onTestFinished(async () => void (await client.stop()));
  return client;
}

async function answersOf(client: Waypost) {
  expect(await client.refresh()).toBe(true);
  const responses = await Promise.all(
    featureRequests().map((each) => client.handle(each, { ip: '192.0.2.1' })),
  );
  return responses.map((each) => each && `${each.status} ${each.headers.get('location')}`);
}

test("release 0.1.0's middleware follows the feed, and answers right or not at all", async () => {
  const context = await openTestInstance();
  const site = await createSite(
    context,
    newSiteSchema.parse({ name: 'Site', host: 'example.com' }),
  );
  await createPage(context, newPageSchema.parse({ siteId: site.id, slug: 'page', title: 'Page' }));
  const [old, current] = [
    await connect(context, createOldWaypost),
    await connect(context, createWaypost),
  ];

  for (const { feature, rule } of FEATURE_EXAMPLES) {
    const { id } = await createRedirect(context, rule);
    const right = await answersOf(current);
    const expected = RELEASE_0_1_0.features.includes(feature) ? right : right.map(() => null);
    expect(await answersOf(old), `${feature}, by a delta`).toEqual(expected);
    expect(await answersOf(await connect(context, createOldWaypost)), feature).toEqual(expected);
    const isInForce = !['enabled', 'startsAt', 'endsAt'].includes(feature);
    expect(right.some(Boolean), `${feature} fires`).toBe(isInForce);
    await deleteRedirect(context, id);
  }
});

test("release 0.1.0's middleware is listed, and its hits and 404s count", async () => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, { source: '/old', target: '/new' });
  const old = await connect(context, createOldWaypost);
  await old.handle(new Request('https://example.com/old'));
  await old.notFound(new Request('https://example.com/item.php?id=1'));
  expect(await old.flush()).toBe(true);
  await storeHits(context);
  expect((await getRedirect(context, id)).hits).toBe(1);
  expect((await inbox(context)).items).toMatchObject([
    { id: 'example.com/item.php', hits: 1, onlyWithQuery: true },
  ]);
  expect((await listConnections(context)).items).toMatchObject([
    { kind: 'other', version: null, revision: 1, withheld: 0 },
  ]);
});

test('a snapshot that was made for an older client is served, then replaced whole', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/old', target: '/new', keepQuery: false });
  const { url } = await startFeedServer(context);
  const features = RULE_FEATURES.filter((name) => name !== 'keepQuery').join(' ');
  const snapshot = await (await fetch(`${url}?${new URLSearchParams({ features })}`)).json();
  expect(snapshot.updates).toEqual([]);

  const client = await connect(context, createWaypost, snapshot);
  expect(await answersOf(client)).toContain('301 /new');
});

test('a snapshot that was made for a newer client is refused', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/old', target: '/new' });
  const { url } = await startFeedServer(context);
  const snapshot = await (await fetch(url)).json();
  const errors: string[] = [];
  const client = createWaypost({
    snapshot: { ...snapshot, features: [...snapshot.features, 'on.country'] },
    onError: ({ message }) => errors.push(message),
  });
  expect(await client.handle(new Request('https://example.com/old'))).toBeNull();
  expect(errors.join()).toContain('"on.country", which needs a newer version');
});
