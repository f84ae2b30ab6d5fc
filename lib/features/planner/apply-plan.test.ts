import fc from 'fast-check';
import { expect, test } from 'vitest';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { deleteSite } from '@/lib/features/pages/delete-site';
import { updateSite } from '@/lib/features/pages/save-site';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openLoopbackSite } from '@/lib/platform/outbound/testing/loopback-site';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { callOff } from './call-off';
import { matchAgain } from './match-again';
import { searchNewUrls } from './new-site';
import { listSections, switchSection } from './sections';
import { listOf, makePlan } from './testing/test-plan';
import { verifyPlan } from './verify-plan';

const DAY = 86_400_000;
const NAMES = ['apple', 'pear', 'plum', 'lime', 'fig'];
const under = (folder: string): string[] => NAMES.map((name) => `${folder}/${name}`);
/** So that no test depends on how sure the suggester is. */
const BY_HAND = { threshold: 1 };

test('a section gets one prefix rule only while that wrongs no URL', async () => {
  const context = await openTestInstance();
  const old = [...under('/blog'), '/blog/zzz', ...under('/shop'), ...under('/help')];
  const fresh = [...under('/news'), ...under('/store'), '/shop/cart', ...under('/faq')];
  await createRedirect(context, { source: '/help/ancient', target: '/shop/cart' });
  const plan = await makePlan(context, old, fresh, BY_HAND);
  for (const name of NAMES) {
    await plan.decide(`/blog/${name}`, `/news/${name}`);
    await plan.decide(`/shop/${name}`, `/store/${name}`);
    await plan.decide(`/help/${name}`, `/faq/${name}`);
  }
  const obstacles = async (): Promise<object> => {
    const { items } = await listSections(context, plan.id);
    return Object.fromEntries(items.map(({ from, obstacle }) => [from, obstacle]));
  };
  expect(await obstacles()).toEqual({
    '/blog': 'It would also catch 1 URL without a decision.',
    '/shop': 'It would also catch /shop/cart, which is a live page.',
    '/help': 'It would overrule the redirect of /help/ancient.',
  });
  await plan.decide('/blog/zzz', 'leave');
  expect(await obstacles()).toMatchObject({ '/blog': expect.stringContaining('/blog/zzz') });

  await plan.decide('/blog/zzz', 'gone');
  expect((await plan.apply()).created).toEqual({ exact: 10, prefix: 1, gone: 1 });
  expect(visit(context, '/blog/unlisted')).toBe('301 https://example.com/news/unlisted');
  expect(visit(context, '/blog/zzz')).toBe('410');

  await switchSection(context, plan.id, { from: '/blog', isOn: false });
  expect(await plan.read()).toMatchObject({ status: 'live', isAhead: true });
  expect(await plan.apply()).toMatchObject({ created: { exact: 5, prefix: 0 }, removed: 1 });
  expect(visit(context, '/blog/unlisted')).toBeNull();
  expect(visit(context, '/blog/fig')).toBe('301 https://example.com/news/fig');
});

test('a launch can be moved, undone and called off, and the plan tells the truth', async () => {
  const context = await openTestInstance();
  const standing = { host: 'example.com', source: '/sale', target: '/summer' };
  await createRedirect(context, standing);
  const plan = await makePlan(context, ['/sale', '/old', '/open'], ['/offers'], BY_HAND);
  await plan.decide('/sale', '/offers');
  await plan.decide('/old', 'gone');
  const day = (count: number): number => Math.floor(Date.now() / DAY + count) * DAY;
  const on = (count: number): string => new Date(day(count)).toISOString();
  const answers = (count: number): unknown[] =>
    ['/sale', '/old'].map((path) => visit(context, path, day(count)));
  const before = ['301 https://example.com/summer', null];
  const after = ['301 https://example.com/offers', '410'];

  await expect(plan.apply({ launchAt: on(-1) })).rejects.toThrow('This time has passed');
  const preview = await plan.apply({ launchAt: on(5), dryRun: true });
  expect(preview).toMatchObject({ changeId: null, undecided: 1, overridden: 1 });
  const clicks = await Promise.all([1, 2].map(() => plan.apply({ launchAt: on(5) })));
  expect(clicks.filter(({ changeId }) => changeId !== null)).toHaveLength(1);
  expect([answers(4), answers(5)]).toEqual([before, after]);
  const { verification } = await verifyPlan(context, plan.id);
  expect(verification).toMatchObject({ judgedFor: on(5), passed: 2, failed: 1, isCurrent: true });
  expect((await plan.rows())['/open']?.problem).toBe('It is not redirected, and has no decision.');

  const moved = await plan.apply({ launchAt: on(9) });
  expect([moved.rescheduled, answers(8), answers(9)]).toEqual([2, before, after]);
  await revertChange(context, moved.changeId ?? '');
  expect(await plan.read()).toMatchObject({ status: 'scheduled', launchAt: on(5) });

  await plan.apply();
  await matchAgain(context, plan.id);
  expect([(await plan.apply()).changeId, answers(0)]).toEqual([null, after]);
  await expect(plan.apply({ launchAt: on(5) })).rejects.toThrow('live already');

  const { changeId } = await callOff(context, plan.id);
  expect(answers(9)).toEqual(before);
  expect(await plan.read()).toMatchObject({ status: 'draft', verification: { isCurrent: false } });
  await revertChange(context, changeId ?? '');
  expect(await plan.read()).toMatchObject({ status: 'live', ruleCount: 2 });
});

test('what cannot be made is reported, and edits by hand stay', async () => {
  const { context, add, rules } = await openTestSite();
  await add('live');
  await createRedirect(context, { source: '/guarded', target: '/x', protected: true });
  await createRedirect(context, { source: '/back', target: '/forth' });
  await updateSettings(context, { restrictedSources: ['/login'] });
  const choices = { '/live': '/new', '/guarded': '/new', '/login': '/new', '/forth': '/back' };
  const plan = await makePlan(
    context,
    [...Object.keys(choices), '/fine'],
    ['/new', '/back'],
    BY_HAND,
  );
  for (const [path, target] of Object.entries(choices)) await plan.decide(path, target);
  await plan.decide('/fine', '/new');

  const report = await plan.apply();
  expect(report).toMatchObject({ created: { exact: 1 }, livePages: 1, problemCount: 4 });
  expect(Object.fromEntries(report.problems.map(({ path, problem }) => [path, problem]))).toEqual({
    '/forth': expect.stringContaining('runs into a loop'),
    '/guarded': expect.stringContaining('protected'),
    '/live': expect.stringContaining('still a live page'),
    '/login': expect.stringContaining('restricted'),
  });

  await updateRedirect(context, (await rules()).at(-1)?.id ?? '', { target: '/better' });
  await plan.apply({ hideLivePages: true });
  expect(visit(context, '/live')).toBe('301 https://example.com/new');
  expect(visit(context, '/fine')).toBe('301 https://example.com/better');
  await verifyPlan(context, plan.id);
  expect((await plan.rows())['/fine']?.problem).toBe(
    'It leads to example.com/better, which is not a new URL.',
  );
});

test('redirects for other queries and spellings of an old path keep their answers', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/index.php?id=7', target: '/seven' });
  await createRedirect(context, { source: '/Team', caseSensitive: true, target: '/people' });
  const plan = await makePlan(context, ['/index.php', '/team'], ['/new'], BY_HAND);
  await plan.decide('/index.php', '/new');
  await plan.decide('/team', '/new');
  await plan.apply();
  const urls = ['/index.php', '/team', '/index.php?id=7', '/Team'];
  expect(urls.map((url) => visit(context, url))).toEqual(
    ['new', 'new', 'seven', 'people'].map((path) => `301 https://example.com/${path}`),
  );
});

test('a plan stays live when one rule is put off, and notices an undo', async () => {
  const { context, rules, undo } = await openTestSite();
  const plan = await makePlan(context, ['/A', '/B', '/C', '/zz'], ['/a', '/b', '/c']);
  await plan.apply();
  await plan.decide('/zz', 'gone');
  const second = await plan.apply();
  await plan.apply();
  await undo(second);
  expect(await plan.read()).toMatchObject({ isAhead: true });
  await plan.decide('/zz', 'reset');
  await plan.apply();

  const startsAt = new Date(Date.now() + DAY).toISOString();
  await updateRedirect(context, (await rules())[0]?.id ?? '', { startsAt });
  expect(await plan.read()).toMatchObject({ status: 'live', ruleCount: 3, isAhead: false });
});

test('a plan follows its site to another host, and outlives it', async () => {
  const { context, site, add } = await openTestSite();
  await add('team');
  const plan = await makePlan(context, ['/Team'], [], { siteId: site.id });
  await updateSite(context, site.id, { host: 'example.org' });
  const editor = actingAs(context, { hosts: ['example.com'] });
  await expect(searchNewUrls(editor, plan.id, '')).rejects.toThrow('no such plan');

  await deleteSite(context, site.id);
  await expect(plan.apply()).rejects.toThrow('match again with a sitemap');
  await matchAgain(context, plan.id, listOf(['/team']));
  expect(await plan.read()).toMatchObject({ siteId: null, counts: { matched: 1 } });
});

test('a matched page that is renamed keeps its redirect when the plan is applied again', async () => {
  const { context, site, add, at } = await openTestSite({ createRedirects: false });
  const team = await add('team');
  const plan = await makePlan(context, ['/Team/'], [], { siteId: site.id });
  await plan.apply();
  await updatePage(context, team.id, { slug: 'people' });
  expect((await plan.apply()).problems).toEqual([]);
  expect(at('/Team/')).toBe('301 /people');
});

test('a move to another host is one rule, and its pages can be asked for over HTTP', async () => {
  const context = await openTestInstance();
  const site = await openLoopbackSite((response, { path }) =>
    response.writeHead(path === '/fig' ? 404 : 200).end(),
  );
  const plan = await makePlan(context, ['/', ...under('')], [`${site.url}/`, ...under(site.url)]);
  expect((await plan.apply()).created).toEqual({ exact: 0, prefix: 1, gone: 0 });
  expect(visit(context, '/pear')).toBe(`301 ${site.url}/pear`);

  const overHttp = { overHttp: true };
  await expect(verifyPlan(actingAs(context, {}), plan.id, overHttp)).rejects.toThrow(
    'administrator',
  );
  expect((await verifyPlan(context, plan.id, overHttp)).verification?.failed).toBe(6);
  expect(site.connections).toBe(0);
  await updateSettings(context, { allowedAddresses: ['127.0.0.1'] });
  expect((await verifyPlan(context, plan.id, overHttp)).verification?.failed).toBe(1);
  expect((await plan.rows())['/fig']?.problem).toBe('Asked for /fig. It answered 404.');
});

const folder = fc.constantFrom('', '/a', '/A', '/a/b', '/b', '/ö');
const ending = fc.constantFrom(...under(''), '/Fig', '/fig/', '/', '/fig?id=1', '/fig?id=2', '/$1');
const path = fc.tuple(folder, ending).map((parts) => parts.join(''));
const relaunch = fc.record({
  from: fc.constantFrom('/a', '/a/b', '/c', '/d'),
  to: fc.constantFrom('/b', '/a', '/a/b', '/e', ''),
  strays: fc.array(fc.tuple(path, fc.oneof(fc.constantFrom('gone', 'leave', 'reset'), path)), {
    maxLength: 8,
  }),
  standing: fc.array(fc.tuple(path, fc.constantFrom('/elsewhere', '/e/fig')), { maxLength: 2 }),
});

test('once applied, each old URL gets its planned answer and no other URL changes', async () => {
  const context = await openTestInstance();
  const seen = { runs: 0, prefixes: 0, planned: 0, problems: 0 };
  const property = fc.asyncProperty(relaunch, async ({ from, to, strays, standing }) => {
    const host = `site-${(seen.runs += 1)}.example.com`;
    const ask = (url: string): string | null =>
      visit(context, encodeURI(`https://${host}${url}`))?.replace('%24', '$') ?? null;
    for (const [source, target] of standing) {
      await createRedirect(context, { host, source, target }).catch(() => 'a duplicate');
    }
    const moves = NAMES.map((name): [string, string] => [`${from}/${name}`, `${to}/${name}`]);
    const choices = new Map([...moves, ...strays]);
    const fresh = [...choices.values()].filter((choice) => choice.startsWith('/'));
    const before = new Map([...choices.keys(), ...fresh].map((url) => [url, ask(url)]));
    const plan = await makePlan(context, [...choices.keys()], fresh, { oldHost: host });
    for (const [url, choice] of choices) await plan.decide(url, choice);

    seen.prefixes += (await plan.apply()).created.prefix;
    for (const row of Object.values(await plan.rows())) {
      const planned = row.target && `301 ${encodeURI(`https://${host}${row.target}`)}`;
      const expected = row.decision === 'gone' ? '410' : planned;
      const isMade = expected !== null && row.problem === null;
      seen.planned += Number(isMade);
      seen.problems += Number(row.problem !== null);
      if (row.problem !== null) expect(standing, row.problem).not.toEqual([]);
      // A standing redirect may pass the visitor's query on.
      const answer =
        isMade && !row.target?.includes('?') ? ask(row.path)?.split('?')[0] : ask(row.path);
      expect(answer, row.path).toBe(isMade ? expected : before.get(row.path));
    }
    for (const url of fresh) expect(ask(url), url).toBe(before.get(url));
    expect((await plan.apply()).changeId).toBeNull();
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
  expect(seen.prefixes).toBeGreaterThan(5);
  expect(seen.planned).toBeGreaterThan(seen.problems * 5);
}, 120_000);
