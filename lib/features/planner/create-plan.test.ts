import { expect, test } from 'vitest';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { importFile } from '@/lib/features/import/import-file';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { createPlan } from './create-plan';
import { decide } from './decide';
import { deletePlan } from './delete-plan';
import { exportPlan } from './export-plan';
import { getPlan, listPlans } from './get-plan';
import { listRows } from './list-rows';
import { matchAgain } from './match-again';
import { searchNewUrls } from './new-site';
import type { Row } from './schema';
import { listOf, makePlan } from './testing/test-plan';

const ALL = { page: 1, pageSize: 100 };

function states(rows: Record<string, Row>): Record<string, string> {
  const entries = Object.values(rows).map(({ path, state, target }) => {
    return [path, `${state} ${target ?? ''}`.trim()];
  });
  return Object.fromEntries(entries);
}

test('each old URL is sorted by what the engine does with it today', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/jobs', target: '/careers' });
  await createRedirect(context, { source: '/pricing.html', target: '/plans-2019' });
  await createRedirect(context, { source: '/a', target: '/b' });
  await createRedirect(context, { source: '/b', target: '/careers', status: 302 });
  const old = ['/', '/k%C3%B6p', '/köp?utm_source=x', '/Team/', '/jobs', '/pricing.html', '/a'];
  const queries = ['/?p=7', '/?p=8&gclid=1', '/?sort=date', 'https://example.org/x'];
  const plan = await makePlan(
    context,
    [...old, ...queries],
    ['/', '/köp', '/team', '/careers', '/pricing'],
  );

  const rows = await plan.rows();
  expect(states(rows)).toEqual({
    '/': 'unchanged',
    '/köp': 'unchanged',
    '/Team/': 'matched /team',
    '/jobs': 'redirected /careers',
    '/a': 'matched /careers',
    '/pricing.html': 'undecided',
    '/?p=7': 'undecided',
    '/?p=8': 'undecided',
  });
  expect(rows['/pricing.html']?.note).toBe('Today it leads to example.com/plans-2019.');
  expect((await plan.read()).leftOut).toEqual([
    { reason: 'otherHost', count: 1, examples: ['https://example.org/x'] },
  ]);
  expect(await searchNewUrls(context, plan.id, 'K%C3%96')).toEqual({ items: [{ path: '/köp' }] });
});

test('a log gives its live pages, the busiest first, and says what it left out', async () => {
  const context = await openTestInstance();
  const hit = (path: string, status = 200): string =>
    `192.0.2.1 - - [31/Jan/2030:10:00:00 +0000] "GET ${path} HTTP/1.1" ${status} 5 "-" "Browser"`;
  const log = [
    hit('/a'),
    hit('/b'),
    hit('/b'),
    hit('/b', 404),
    hit('/x.css'),
    hit('/c', 404),
    'cut',
  ];
  const plan = await makePlan(context, log, ['https://staging.example.com/a'], {
    newHost: 'example.com',
  });
  const rows = Object.values(await plan.rows());
  expect(rows.map(({ path, hits, state }) => [path, hits, state])).toEqual([
    ['/b', 2, 'undecided'],
    ['/a', 1, 'unchanged'],
  ]);
  const leftOut = (await plan.read()).leftOut.map(({ reason, count }) => `${reason} ${count}`);
  expect(leftOut).toEqual(['asset 1', 'dead 1', 'unreadable 1']);
});

test('input that makes no plan is refused at its field, and nothing is stored', async () => {
  const context = await openTestInstance();
  const fieldOf = async (old: string[], given: string[], options = {}): Promise<string[]> => {
    const made = createPlan(context, { old: listOf(old), new: listOf(given) }, options);
    return Object.keys(await made.catch((error) => error.details.fields));
  };
  const index =
    '<sitemapindex><sitemap><loc>https://example.com/s.xml</loc></sitemap></sitemapindex>';
  const tooMany = Array.from({ length: 100_001 }, (_, at) => `https://example.com/${at}`);
  expect(await fieldOf([], ['/a'])).toEqual(['old']);
  expect(await fieldOf(['/a'], [])).toEqual(['new']);
  expect(await fieldOf(['/a'], ['/a'])).toEqual(['oldHost']);
  expect(await fieldOf(['/a'], ['/a'], { oldHost: '*.example.com' })).toEqual(['oldHost']);
  expect(await fieldOf(['https://example.com/a'], [index])).toEqual(['new']);
  expect(await fieldOf(tooMany, ['/a'])).toEqual(['old']);
  expect((await listPlans(context)).total).toBe(0);
}, 60_000);

test('editors keep to their hosts, and do not overwrite each other', async () => {
  const context = await openTestInstance();
  const { id, rows } = await makePlan(context, ['/one', '/two', '/three', '/kept'], ['/kept']);
  const outsider = actingAs(context, { hosts: ['example.org'] });
  expect((await listPlans(outsider)).items).toEqual([]);
  await expect(getPlan(outsider, id)).rejects.toMatchObject({ code: 'not_found' });
  await expect(deletePlan(outsider, id)).rejects.toMatchObject({ code: 'not_found' });
  await expect(makePlan(outsider, ['/a'], ['/b'])).rejects.toMatchObject({ code: 'forbidden' });

  const editor = actingAs(context, { hosts: ['example.com'] });
  const { items, version } = await listRows(editor, id, { ...ALL, q: 'ONE' });
  const ids = items.map((row) => row.id);
  await decide(editor, id, { action: 'redirect', target: '/kept', ids, version });
  await expect(decide(context, id, { action: 'gone', ids, version })).rejects.toThrow(
    'editor@example.com has just decided on /one',
  );
  await expect(
    decide(context, id, { action: 'redirect', target: '/nowhere', ids, version: 2 }),
  ).rejects.toMatchObject({ code: 'invalid' });
  const all = await decide(context, id, { action: 'gone', filter: {}, version });
  expect(all).toMatchObject({ changed: 2, stale: 1, unfit: 1, replaced: 0 });
  await decide(context, id, {
    action: 'reset',
    filter: { changedIn: all.version },
    version: all.version,
  });
  expect(states(await rows())).toEqual({
    '/kept': 'unchanged',
    '/one': 'decided /kept',
    '/three': 'undecided',
    '/two': 'undecided',
  });

  await deletePlan(editor, id);
  expect(await context.db.planRow.count()).toBe(0);
});

test('matching again keeps decisions, follows their pages, and notices one that is gone', async () => {
  const { context, site, add, at } = await openTestSite({ createRedirects: false });
  const [offers, contact] = [await add('offers'), await add('contact')];
  const plan = await makePlan(context, ['/sale', '/write', '/news'], [], { siteId: site.id });
  await plan.decide('/sale', '/offers');
  await plan.decide('/write', '/contact');
  await add('news');
  await updatePage(context, offers.id, { slug: 'deals' });
  const hidden = await updatePage(context, contact.id, { published: false });

  await matchAgain(context, plan.id);
  const rows = await plan.rows();
  expect(states(rows)).toEqual({
    '/news': 'unchanged',
    '/sale': 'decided /deals',
    '/write': 'undecided',
  });
  expect(rows['/write']?.note).toBe('/contact was chosen, but is no longer a new URL.');

  await revertChange(context, hidden.changeId ?? '');
  await matchAgain(context, plan.id);
  await plan.apply();
  await updatePage(context, offers.id, { slug: 'bargains' });
  expect([at('/sale'), at('/write')]).toEqual(['301 /bargains', '301 /contact']);
});

test('matching again learns from decisions, and no match grows surer by itself', async () => {
  const context = await openTestInstance();
  const names = ['apple', 'pear', 'plum', 'lime', 'fig', 'date', 'kiwi'];
  const under = (folder: string): string[] => names.map((name) => `${folder}/${name}`);
  const old = [...under('/old'), '/press/annual-report.html'];
  const fresh = [...under('/shop'), ...under('/recipes'), '/media/annual-report'];
  const plan = await makePlan(context, old, fresh, { threshold: 0.5 });
  const best = async (path: string) => (await plan.rows())[path]?.candidates[0];
  const report = await best('/press/annual-report.html');
  const kiwi = await best('/old/kiwi');
  expect(report?.confidence).toBeGreaterThan(0.5);
  expect(kiwi?.confidence).toBeLessThan(0.5);

  for (const name of names.slice(0, -1)) await plan.decide(`/old/${name}`, `/shop/${name}`);
  await matchAgain(context, plan.id);
  expect((await plan.rows())['/old/kiwi']).toMatchObject({
    state: 'matched',
    target: '/shop/kiwi',
  });
  expect((await best('/press/annual-report.html'))?.confidence).toBeLessThanOrEqual(
    report?.confidence ?? 0,
  );
});

test('the import reads the settled rows of an export back, and no other', async () => {
  const context = await openTestInstance();
  const old = ['/a,"b"', '/index.php?id=7', '/gone', '/left', '/open', '/same'];
  const plan = await makePlan(context, old.map(encodeURI), ['/same', '/köp']);
  await plan.decide('/a,"b"', '/köp');
  await plan.decide('/index.php?id=7', '/same');
  await plan.decide('/gone', 'gone');
  await plan.decide('/left', 'leave');

  const report = await importFile(context, await exportPlan(context, plan.id));
  expect(report.created).toBe(3);
  expect(old.map((path) => visit(context, encodeURI(path)))).toEqual([
    '301 https://example.com/k%C3%B6p',
    '301 https://example.com/same',
    '410',
    null,
    null,
    null,
  ]);
});
