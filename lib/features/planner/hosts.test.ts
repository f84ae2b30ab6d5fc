import { expect, test } from 'vitest';
import { importFile } from '@/lib/features/import/import-file';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { openTestInstance, visit } from '@/lib/testing/test-instance';
import { exportPlan } from './export-plan';
import { matchAgain } from './match-again';
import { searchNewUrls } from './new-site';
import { makePlan } from './testing/test-plan';
import { verifyPlan } from './verify-plan';

const LOCAL = 'http://127.0.0.1:3000';
const NAMES = ['apple', 'pear', 'plum', 'lime'];

test("old URLs on a port get their redirects on the site's host", async () => {
  const { context, site, add, rules } = await openTestSite({ host: '127.0.0.1' });
  const news = await add('news');
  for (const name of NAMES) await add(name, { parentId: news.id });
  await add('team');
  await createRedirect(context, { source: `${LOCAL}/jobs`, target: '/elsewhere' });
  const old = ['/team', '/Team.html', '/jobs', ...NAMES.map((name) => `/blog/${name}`)];
  const urls = old.map((path) => LOCAL + path);
  const plan = await makePlan(context, urls, [], { siteId: site.id, oldHost: undefined });
  expect((await plan.rows())['/team']?.state).toBe('unchanged');
  await plan.decide('/jobs', `${LOCAL}/team`);
  for (const name of NAMES) await plan.decide(`/blog/${name}`, `/news/${name}`);

  expect(await plan.apply()).toMatchObject({ created: { exact: 2, prefix: 1 }, problems: [] });
  expect((await rules()).slice(1).map(({ host }) => host)).toEqual(Array(3).fill('127.0.0.1'));
  const targets = ['/team', '/team', ...NAMES.map((name) => `/news/${name}`)];
  const answers = [null, ...targets.map((path) => `301 ${LOCAL}${path}`)];
  expect(urls.map((url) => visit(context, url))).toEqual(answers);
  expect((await verifyPlan(context, plan.id)).verification?.failed).toBe(0);

  const other = await openTestInstance();
  await importFile(other, await exportPlan(context, plan.id));
  expect(urls.map((url) => visit(other, url))).toEqual(answers);
});

test('a list of old URLs may name its host with and without a port', async () => {
  const context = await openTestInstance();
  const old = [`${LOCAL}/a`, `${LOCAL}/b`, 'http://127.0.0.1/c', 'http://127.0.0.2:3000/d'];
  const plan = await makePlan(context, old, ['/new'], { oldHost: undefined });
  expect(await plan.read()).toMatchObject({ oldHost: '127.0.0.1', counts: { all: 3 } });
});

test.each([
  ['www.example.com', 'example.com', 'site'],
  ['www.example.com', 'example.com', 'list'],
  ['example.com', 'www.example.com', 'site'],
  ['example.com', 'www.example.com', 'list'],
  ['example.com:8080', 'example.com', 'list'],
])('%s to %s is a move, with the new URLs from a %s', async (oldHost, host, source) => {
  const { context, site, add, rules } = await openTestSite({ host });
  const slugs = ['', ...NAMES];
  const paths = slugs.map((slug) => `/${slug}`);
  for (const slug of slugs) await add(slug);
  const [listed, siteId] =
    source === 'list' ? [paths.map((path) => `https://${host}${path}`)] : [[], site.id];
  const plan = await makePlan(context, [...paths, '/old'], listed, { oldHost, siteId });
  expect((await plan.read()).counts).toMatchObject({ unchanged: 0, matched: 5 });
  await plan.decide('/old', '/pear');

  expect(await plan.apply()).toMatchObject({ created: { exact: 1, prefix: 1 }, problems: [] });
  for (const path of ['/apple', '/unlisted']) {
    expect(visit(context, `https://${oldHost}${path}`)).toBe(`301 https://${host}${path}`);
    expect(visit(context, `https://${host}${path}`)).toBeNull();
  }
  expect(visit(context, `https://${oldHost}/old`)).toBe(`301 https://${host}/pear`);
  expect((await verifyPlan(context, plan.id)).verification?.failed).toBe(0);
  expect((await rules()).map(({ integrity }) => integrity)).toEqual(['ok', 'ok']);
});

test('a rule for the bare host takes no new URL from www', async () => {
  const context = await openTestInstance();
  const fresh = ['/a', '/b'].map((path) => `https://www.example.com${path}`);
  const plan = await makePlan(context, ['/a'], fresh);
  await plan.decide('/a', '/b');
  expect((await plan.apply()).problemCount).toBe(1);
  expect(visit(context, 'https://www.example.com/a')).toBeNull();
});

test('another redirect is blamed only where there is one', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/new', target: '/newer', status: 302 });
  const plan = await makePlan(context, ['/a', '/b'], ['https://example.org/x']);
  await plan.decide('/a', 'https://example.com/a');
  await plan.decide('/b', 'https://example.com/new');
  expect(await plan.apply()).toMatchObject({
    changeId: null,
    problems: [
      { path: '/a', problem: expect.not.stringContaining('Another redirect') },
      { path: '/b', problem: expect.stringContaining('Another redirect') },
    ],
  });
  expect((await plan.read()).status).toBe('draft');
});

test('an old URL can be sent to an outside URL', async () => {
  const context = await openTestInstance();
  const outside = 'https://jobs.example.org/team?from=$1#open';
  const plan = await makePlan(context, ['/jobs', '/item?id=7'], ['/team']);
  expect(await searchNewUrls(context, plan.id, 'https://example.org/team')).toEqual({ items: [] });
  await expect(plan.decide('/jobs', 'javascript:void(0)')).rejects.toThrow('cannot start with');
  await expect(plan.decide('/jobs', 'https://example.com/x')).rejects.toThrow('not among the new');
  await plan.decide('/jobs', outside);
  await plan.decide('/item?id=7', 'shop.example.org/7');
  await matchAgain(context, plan.id);

  expect((await plan.apply()).problems).toEqual([]);
  expect((await verifyPlan(context, plan.id)).verification).toMatchObject({ passed: 2 });
  const other = await openTestInstance();
  await importFile(other, await exportPlan(context, plan.id));
  for (const instance of [context, other]) {
    expect(visit(instance, '/jobs')).toBe(`301 ${outside.replace('$', '%24')}`);
    expect(visit(instance, '/item?id=7')).toBe('301 https://shop.example.org/7');
  }
});
