import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ExampleSite } from '../support/example-site';
import { listenOnLoopback } from '../support/loopback';
import { expect, test as base } from '../support/test';
import { visit } from '../support/visit';

const test = base.extend<object, { example: ExampleSite }>({
  example: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
    async ({}, use) => {
      const example = new ExampleSite(mkdtempSync(path.join(tmpdir(), 'waypost-site-')));
      await example.install();
      await use(example);
      rmSync(example.folder, { recursive: true, force: true });
    },
    { scope: 'worker', timeout: 600_000 },
  ],
});

const PLAIN_NODE_SITE = `
import { createServer } from 'node:http';
import { createWaypost } from 'waypost-middleware';

const waypost = createWaypost({ hooks: { beforeMatch: ({ path }) => ({ target: path.slice(0, 4) }) } });
createServer((request, response) => waypost.node(request, response, () => response.end()));
const response: Response | null = await waypost.handle(new Request('https://example.com/newer'));
console.log(response?.headers.get('location'));
// @ts-expect-error: the types are not all "any".
createWaypost({ hooks: { beforeMatch: () => ({ status: 200 }) } });
`;

test('the package needs re2js alone, and compiles and runs without a bundler', async ({
  example,
}) => {
  const { dependencies } = example.readJson('node_modules/waypost-middleware/package.json');
  expect(Object.keys(dependencies)).toEqual(['re2js']);
  writeFileSync(path.join(example.folder, 'plain.mts'), PLAIN_NODE_SITE);
  const flags = '--ignoreConfig --strict --module nodenext --lib es2023 --types node'.split(' ');
  await example.run(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, 'plain.mts']);
  const output = await example.run(process.execPath, ['plain.mjs']);
  expect(output).toMatch(/^\/new\nwaypost-middleware: Could not connect\. Set WAYPOST_URL/);
});

const VARIANTS = [
  { runtime: 'Node.js', file: 'proxy.ts', basePath: '', slash: '' },
  { runtime: 'edge', file: 'middleware.ts', basePath: '/shop', slash: '/' },
];

for (const { runtime, file, basePath, slash } of VARIANTS) {
  test(`a Next.js site redirects on the ${runtime} runtime`, async ({ example, server, page }) => {
    test.slow();
    await test.step('build', async () => {
      const inSite = (name: string) => path.join(example.folder, name);
      const config = JSON.stringify({ basePath, trailingSlash: slash !== '' });
      writeFileSync(inSite('next.config.ts'), `export default ${config};`);
      renameSync(inSite('proxy.ts'), inSite(file));
      const output = await example
        .build()
        .finally(() => renameSync(inSite(file), inSite('proxy.ts')));
      expect(output).not.toContain('not supported in the Edge Runtime');
      const prerendered = Object.keys(example.readJson('.next/prerender-manifest.json').routes);
      expect(prerendered).toEqual(expect.arrayContaining(['/', '/guide', '/new', '/_not-found']));
      const onEdge = example.readJson('.next/server/middleware-manifest.json').middleware;
      expect(Object.keys(onEdge)).toEqual(runtime === 'edge' ? ['/'] : []);
    });

    const partner = await listenOnLoopback();
    partner.http.on('request', (_, response) => response.end('Partner'));
    const at = (name: string) => `${basePath}/${name}${slash}`;
    const add = async (source: string, rule: object): Promise<string> =>
      (await server.api('POST', '/redirects', { source: `${basePath}/${source}`, ...rule })).id;
    const target = `${basePath}/new`;
    const linked = [
      await add('old', { target }),
      await add('setup', { target: `${basePath}/guide#setup` }),
      await add('partner', { target: `${partner.url}/welcome` }),
      await add('retired', { status: 410 }),
    ];
    const marker = await add('marker', { target });
    await add('secure', { target, forceHttps: true });
    await add('_next/{file*}', { match: 'pattern', target });
    await add('items', {
      match: 'regex',
      source: `^${basePath}/item-(\\d+)/?$`,
      target: `${target}?item=$1`,
    });
    const { token } = await server.api('POST', '/tokens', { name: 'Site', role: 'serving' });
    const site = await example.start({ WAYPOST_URL: server.url, WAYPOST_API_TOKEN: token });
    const locationOf = async (path: string, headers = {}) =>
      (await visit(site.url, path, { headers })).location;
    const hitsOf = async (id: string) => (await server.api('GET', `/redirects/${id}`)).hits;
    /** Hits are reported in order, so once a later one has arrived, none is on its way. */
    async function settledHits() {
      const before = await hitsOf(marker);
      await locationOf(at('marker'));
      await expect.poll(() => hitsOf(marker)).toBe(before + 1);
      return Promise.all(linked.map(hitsOf));
    }
    /** Waits for the prefetch of every link that has a redirect. */
    async function openHome() {
      const prefetches = ['old', 'setup', 'partner', 'retired'].map((name) =>
        page.waitForResponse((response) => response.url().includes(`/${name}${slash}?_rsc=`)),
      );
      await page.goto(site.url + basePath + slash);
      await Promise.all(prefetches);
    }
    async function follow(link: string, url: string) {
      await openHome();
      await page.getByRole('link', { name: link }).click();
      await expect(page).toHaveURL(url);
    }

    try {
      await test.step('requests', async () => {
        await expect.poll(() => locationOf(at('item-7'))).toBe(`${at('new')}?item=7`);
        expect(await locationOf(`${at('secure')}?a=1&_rsc=x`, { rsc: '1' })).toBe(
          `${at('new')}?a=1`,
        );
        const forwarded = {
          'x-forwarded-host': ['example.com', 'inner.internal:8080'],
          'x-forwarded-proto': ['https', 'http'],
        };
        expect(await locationOf(at('secure'), forwarded)).toBe(at('new'));
        const insecure = { ...forwarded, 'x-forwarded-proto': ['http', 'http'] };
        expect(await locationOf(at('secure'), insecure)).toBe(`https://example.com${at('new')}`);
        expect(await locationOf(at('secure'), { host: 'example.com' })).toBe(
          `https://example.com${at('new')}`,
        );
      });

      await test.step('a change arrives, and none loops with the slash redirect', async () => {
        const undone = `http://example.com${basePath}/guide${slash ? '' : '/'}`;
        const looping = await add(`guide${slash}`, { target: undone, strictSlash: true });
        await add('later', { target });
        await expect.poll(() => locationOf(at('later'))).toBe(at('new'));
        expect(await locationOf(at('guide'), { host: 'example.org' })).toBe(undone);
        const guide = await visit(site.url, at('guide'), { headers: { host: 'example.com' } });
        expect(guide.status).toBe(200);
        await server.api('DELETE', `/redirects/${looping}`);
        await expect.poll(() => locationOf(at('guide'))).toBeUndefined();
      });

      await test.step('a prefetch is no hit, and a click is one', async () => {
        await openHome();
        expect(await settledHits()).toEqual([0, 0, 0, 0]);
        await follow('/old', site.url + at('new'));
        await expect(page.getByRole('heading')).toHaveText('The new page');
        await follow('/setup', `${site.url}${at('guide')}#setup`);
        await follow('/partner', `${partner.url}/welcome`);
        await follow('/retired', site.url + at('retired'));
        await expect(page.getByRole('heading')).toHaveText('Page removed');
        expect(await settledHits()).toEqual([1, 1, 1, 1]);
        expect(site.output()).not.toContain('waypost-middleware');
      });

      await test.step('a missing page is reported once, and no other', async () => {
        const notice = () => page.waitForResponse((answer) => answer.request().method() === 'POST');
        await Promise.all([notice(), follow('/articles/gone', site.url + at('articles/gone'))]);
        const referer = `${partner.url}/`;
        const queries = { 'articles/gone': 'utm_source=news', nowhere: 'a=1&token=tea' };
        for (const [name, query] of Object.entries(queries)) {
          await Promise.all([notice(), page.goto(`${site.url}${at(name)}?${query}`, { referer })]);
          await expect(page.getByRole('heading')).toHaveText('Page not found');
        }
        await page.goto(site.url + at('articles/welcome'), { waitUntil: 'networkidle' });
        await settledHits();
        expect((await server.api('GET', '/not-found')).items).toMatchObject([
          { host: new URL(site.url).host, path: at('articles/gone'), hits: 2, referrer: referer },
          { path: at('nowhere'), query: 'a=1', hits: 1, referrer: referer },
        ]);
      });

      await test.step('without the server', async () => {
        await server.stop('SIGKILL');
        const complaints = async () => {
          expect(await locationOf(at('later'))).toBe(at('new'));
          return site.output().split('Could not refresh the rules. Waypost at').length - 1;
        };
        await expect.poll(complaints).toBe(1);
        await follow('/old', site.url + at('new'));
        await server.start();
        expect(await settledHits()).toEqual([2, 1, 1, 1]);
        expect(await complaints()).toBe(1);
      });
    } finally {
      partner.close();
      await site.stop();
    }
  });
}
