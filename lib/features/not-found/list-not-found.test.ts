import { expect, test } from 'vitest';
import { syncContent } from '@/lib/features/pages/sync-content';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { actingAs, openTestInstance } from '@/lib/testing/test-instance';
import { retireResolvedWhenDue } from './retire-resolved';
import { inbox, miss, pathsIn } from './testing/test-inbox';

const DAY = 86_400_000;

test('searches, sorts and pages through more entries than one slice holds', async () => {
  const context = await openTestInstance();
  const many = Array.from({ length: 2100 }, (_, index) => `/item/${index}`);
  await miss(context, '/K%C3%B6p', 'https://shop.example.com:8080/b', '/a', ...many);

  expect(await inbox(context, { pageSize: 2 })).toMatchObject({
    total: 2103,
    counts: { open: 2103, resolved: 0, ignored: 0 },
    hosts: ['example.com', 'shop.example.com:8080'],
    items: [{ id: 'example.com/K%C3%B6p', hits: 2103, siteId: null }, { path: '/b' }],
  });
  expect(await pathsIn(context, { page: 2, pageSize: 2 })).toEqual(['/a', '/item/0']);
  expect(await pathsIn(context, { sort: 'hits', pageSize: 1 })).toEqual(['/item/2099']);
  expect(await pathsIn(context, { sort: '-path', pageSize: 1 })).toEqual(['/item/999']);
  expect(await pathsIn(context, { q: 'KÖP' })).toEqual(['/K%C3%B6p']);
  expect(await pathsIn(context, { q: 'https://example.com/a?utm_source=x' })).toEqual(['/a']);
  expect(await pathsIn(context, { host: 'Shop.example.com:8080' })).toEqual(['/b']);

  await createRedirect(context, { source: '/b', target: '/everywhere' });
  const editor = actingAs(context, { hosts: ['shop.example.com'] });
  expect(await inbox(editor, { state: 'resolved' })).toMatchObject({
    counts: { open: 0, resolved: 1 },
    hosts: ['shop.example.com:8080'],
    items: [{ coveredBy: { by: 'rule', id: null, status: 301 } }],
  });
});

test('an entry is resolved exactly while a rule or a published page covers it', async () => {
  const { context, add, undo } = await openTestSite();
  await miss(context, '/blog/one', '/p/12', '/About/', 'https://example.org/About/');
  const open = async (): Promise<string[]> => (await inbox(context)).items.map(({ id }) => id);
  const all = await open();

  const prefix = await createRedirect(context, { source: '/blog', match: 'prefix', target: '/n' });
  const gone = await createRedirect(context, { source: '^/p/\\d+$', match: 'regex', status: 410 });
  const page = await add('about');
  expect(await open()).toEqual(['example.org/About/']);
  expect((await inbox(context, { state: 'resolved' })).items).toMatchObject([
    { coveredBy: { by: 'rule', id: prefix.id, location: 'https://example.com/n' } },
    { coveredBy: { by: 'rule', id: gone.id, status: 410 } },
    { coveredBy: { by: 'page', id: page.id } },
  ]);

  await undo(gone);
  await updateRedirect(context, prefix.id, { startsAt: '2999-01-01T00:00:00Z' });
  await updatePage(context, page.id, { published: false });
  expect(await open()).toEqual(all);
});

test('a page of an outside CMS covers only its own spelling', async () => {
  const { context, site } = await openTestSite();
  await syncContent(context, site.id, [{ id: '1', path: '/about' }]);
  await miss(context, '/About', '/about');
  expect(await pathsIn(context)).toEqual(['/About']);
});

test('suggestions come from the site that owns the host and base path', async () => {
  const main = await openTestSite();
  const { context } = main;
  const german = await openTestSite({ basePath: '/de' }, context);
  const shop = await openTestSite({ host: 'www.shop.example' }, context);
  const [mainPage, germanPage, shopPage] = [
    await main.add('contact'),
    await german.add('contact'),
    await shop.add('contact'),
  ];
  await miss(
    context,
    '/old/contact',
    '/DE/old/contact',
    '/design/contact',
    'https://www.example.com:8080/old/contact',
    'https://shop.example/old/contact',
    'https://example.org/old/contact',
    '/zzqx',
  );
  const { items } = await inbox(context);
  expect(items.map(({ suggestions }) => suggestions[0]?.target)).toEqual([
    ...[mainPage, germanPage, mainPage, mainPage, shopPage].map(({ id }) => `page:${id}`),
    undefined,
    undefined,
  ]);

  expect((await inbox(context, { minConfidence: 0 })).total).toBe(5);
  const best = Math.max(...items.map(({ suggestions }) => suggestions[0]?.confidence ?? 0));
  const sure = items.filter(({ suggestions }) => suggestions[0]?.confidence === best);
  expect((await inbox(context, { minConfidence: best })).items).toEqual(sure);
  expect((await inbox(context, { sort: '-confidence' })).items[0]).toEqual(sure[0]);

  await updatePage(context, mainPage.id, { published: false });
  expect((await inbox(context, { minConfidence: 0 })).total).toBe(2);
});

test('an entry leaves after 30 days of being resolved', async () => {
  const { context, undo } = await openTestSite();
  await miss(context, '/kept', '/undone', '/open');
  await createRedirect(context, { source: '/kept', target: '/new' });
  const undone = await createRedirect(context, { source: '/undone', target: '/new' });
  const start = Date.now() + DAY;

  await retireResolvedWhenDue(context, start);
  await retireResolvedWhenDue(context, start + 29 * DAY);
  expect(await pathsIn(context, { state: 'resolved' })).toEqual(['/kept', '/undone']);
  await undo(undone);
  await retireResolvedWhenDue(context, start + 31 * DAY);
  expect(await pathsIn(context, { state: 'resolved' })).toEqual([]);
  expect(await pathsIn(context)).toEqual(['/undone', '/open']);
});
