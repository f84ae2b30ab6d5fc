import { expect, test as base } from '@playwright/test';
import { startNats, startPostgres, type Service } from '@/lib/testing/services';
import { TestGateway } from '../support/gateway';
import { ADMIN, TestServer } from '../support/server';
import { signIn } from '../support/test';

interface Cluster {
  postgres: Service;
  nats: Service;
  first: TestServer;
  second: TestServer;
  gateway: TestGateway;
}

const test = base.extend<{ pollMs: number; cluster: Cluster }>({
  pollMs: [1000, { option: true }],
  cluster: async ({ pollMs }, use) => {
    const [postgres, nats] = await Promise.all([startPostgres(), startNats()]);
    const signal = { NATS_URL: nats.url, WAYPOST_POLL_MS: String(pollMs) };
    const [first, second] = [1, 2].map(
      () => new TestServer({ DATABASE_URL: postgres.url, ...signal }),
    ) as [TestServer, TestServer];
    let gateway: TestGateway | undefined;
    try {
      // At once, so that they race to migrate and to create the administrator.
      await Promise.all([first.start(), second.start()]);
      gateway = await TestGateway.following(second, [], signal);
      await use({ postgres, nats, first, second, gateway });
    } finally {
      await Promise.all([first, second, gateway].map((each) => each?.dispose()));
      await Promise.all([postgres.dispose(), nats.dispose()]);
    }
  },
});

async function locations({ first, second, gateway }: Cluster, path: string) {
  return Promise.all(
    [first, second, gateway].map(async (door) => (await door.visit(path)).location),
  );
}

/** Asks with a prefetch header, so that waiting counts no hits. */
async function spreads({ first, second, gateway }: Cluster, source: string) {
  await expect(() => first.api('POST', '/redirects', { source, target: '/new' })).toPass();
  for (const door of [first, second, gateway]) {
    await expect
      .poll(async () => (await door.visit(source, { headers: { purpose: 'prefetch' } })).location)
      .toBe('/new');
  }
}

test('two instances and a gateway agree after concurrent edits, and their hits add up', async ({
  cluster,
}) => {
  const { first, second, gateway } = cluster;
  const pairs = Array.from({ length: 20 }, (_, n) => [`/a${n}`, `/b${n}`] as const);
  const answers = await Promise.all(
    pairs.map(([a, b]) =>
      Promise.all([
        first.call('POST', '/redirects', { body: { source: a, target: b } }),
        second.call('POST', '/redirects', { body: { source: b, target: a } }),
      ]),
    ),
  );
  // Each pair would make a loop, so exactly one of each is saved, and no revision is skipped.
  expect(answers.map((pair) => pair.map(({ status }) => status).sort())).toEqual(
    pairs.map(() => [201, 422]),
  );
  const changeIds = answers
    .flat()
    .flatMap(({ body }) => (body.changeId ? Number(body.changeId) : []));
  expect(changeIds.sort((a, b) => a - b)).toEqual(pairs.map((_, n) => n + 1));

  await spreads(cluster, '/counted');
  for (const [n, [a, b]] of pairs.entries()) {
    const [source, target] = answers[n]![0].status === 201 ? [a, b] : [b, a];
    expect(await locations(cluster, source)).toEqual([target, target, target]);
    expect(await locations(cluster, target)).toEqual([undefined, undefined, undefined]);
  }

  await Promise.all(Array.from({ length: 100 }, () => locations(cluster, '/counted')));
  expect([await gateway.stop(), await second.stop(), await first.stop()]).toEqual([0, 0, 0]);
  await first.start();
  const { items } = await first.api('GET', '/redirects?sort=-hits');
  expect(items.map(({ hits }: { hits: number }) => hits)).toEqual([300, ...pairs.map(() => 3)]);
});

test('all keep redirecting and recover when PostgreSQL or NATS restarts', async ({ cluster }) => {
  const { postgres, nats, first } = cluster;
  await spreads(cluster, '/before');

  await postgres.stop();
  expect(await locations(cluster, '/before')).toEqual(['/new', '/new', '/new']);
  const refused = await first.call('POST', '/redirects', {
    body: { source: '/during', target: '/new' },
  });
  expect(refused).toMatchObject({ status: 503, body: { error: { code: 'unavailable' } } });
  await postgres.start();
  await spreads(cluster, '/after-postgres');
  await expect.poll(async () => (await first.api('GET', '/redirects/1')).hits).toBe(3);

  await nats.stop();
  await spreads(cluster, '/without-nats');
});

test('a session, an upload and the sign-in limit hold on every instance', async ({
  cluster,
  browser,
}) => {
  const { first, second } = cluster;
  const page = await browser.newPage({ baseURL: first.url });
  await signIn(page, ADMIN);
  // Cookies know no ports, so the browser shows this one to the second instance too.
  expect((await page.request.get(`${second.url}/api/v1/redirects`)).status()).toBe(200);

  const site = await first.api('POST', '/sites', { name: 'Example', host: 'example.com' });
  await first.api('POST', `/files?siteId=${site.id}&slug=notes.txt`, 'Some notes');
  const download = async () =>
    (await second.visit('/notes.txt', { headers: { host: 'example.com' } })).body;
  await expect.poll(download).toBe('Some notes');

  for (let tries = 0; tries < 12; tries++)
    await signIn(page, { ...ADMIN, password: 'a wrong password' });
  const elsewhere = await browser.newPage({ baseURL: second.url });
  await signIn(elsewhere, ADMIN);
  expect((await elsewhere.request.get('/api/v1/redirects')).status()).toBe(401);
});

test.describe('with polling all but off', () => {
  test.use({ pollMs: 3_600_000 });

  test('NATS alone spreads a change, also after it restarts', async ({ cluster }) => {
    await spreads(cluster, '/told');
    await cluster.nats.stop();
    await cluster.nats.start();
    // Changes made before everyone has reconnected are announced to nobody, so keep making them.
    let count = 0;
    await expect(async () => {
      await cluster.first.api('POST', '/redirects', { source: `/told-${count++}`, target: '/new' });
      expect(await locations(cluster, '/told-0')).toEqual(['/new', '/new', '/new']);
    }).toPass();
  });
});
