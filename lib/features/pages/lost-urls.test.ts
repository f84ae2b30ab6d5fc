import { expect, test } from 'vitest';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { actingAs } from '@/lib/testing/test-instance';
import { changeUrl } from './change-url';
import { deletePage } from './delete-page';
import { getPageDetails } from './get-page';
import { listPages } from './list-pages';
import { pageQuerySchema } from './schema';
import { openTestSite, sync } from './testing/test-site';
import { updatePage } from './update-page';

async function siteWithIncoming() {
  const site = await openTestSite();
  const shop = await site.add('shop');
  const page = await site.add('widget', { parentId: shop.id });
  for (const rule of [
    { source: '/picked', target: `page:${page.id}` },
    { source: '/typed', target: '/shop/Widget/', status: 302 },
    { host: 'old.example.org', source: '/url', target: 'https://example.com/shop/widget#top' },
    { source: '/locked', target: '/shop/widget', protected: true },
    { source: '/chain', target: '/typed' },
    { match: 'prefix', source: '/store', target: '/shop$1' },
    { host: 'other.example.org', source: '/elsewhere', target: '/shop/widget' },
  ])
    await createRedirect(site.context, rule);
  return { ...site, shop, page };
}

test('removing a page lists every redirect that leads to it, however its target was given', async () => {
  const { context, page } = await siteWithIncoming();
  for (const report of [
    await deletePage(context, page.id, {}, { dryRun: true }),
    await updatePage(context, page.id, { published: false }),
  ]) {
    expect(report.pointing.map(({ source }) => source).sort()).toEqual([
      '/chain',
      '/locked',
      '/picked',
      '/store',
      '/typed',
      '/url',
    ]);
    expect(report.pointing[0].targetUrl).toBe('https://example.com/shop/widget');
    const messages = report.warnings.map(({ message }) => message);
    expect(messages).toHaveLength(6);
    expect(messages).toContain(
      '/picked → example.com/shop/widget loses its page, and will not answer until it gets another target.',
    );
    expect(messages).toContain(
      '/store → /shop$1 will send visitors to https://example.com/shop/widget, where there is no page.',
    );
  }
});

test('a sync that drops a page lists the redirects that name its URL', async () => {
  const site = await openTestSite();
  await sync(site, { 1: '/a', 2: '/b' });
  await createRedirect(site.context, { source: '/old', target: '/b' });
  expect((await sync(site, { 1: '/a' })).pointing).toMatchObject([{ source: '/old' }]);
});

test('"redirect elsewhere" can take the incoming redirects along, in one change', async () => {
  const site = await siteWithIncoming();
  const before = (await site.rules()).map(({ target }) => target);
  const report = await deletePage(site.context, site.page.id, {
    instead: { target: '/shop', retarget: true },
  });
  expect(report.warnings).toEqual([]);
  expect((await site.rules()).map(({ status, target }) => `${status} ${target}`)).toEqual([
    '301 https://example.com/shop',
    '302 /shop',
    '301 https://example.com/shop',
    '301 /shop/widget',
    '301 /typed',
    '301 /shop$1',
    '301 /shop/widget',
    '301 /shop',
  ]);
  await site.undo(report);
  expect((await site.rules()).map(({ target }) => target)).toEqual(before);
});

test('"redirect elsewhere" refuses a page that is not there to stay, and warns of a path without one', async () => {
  const { context, shop, page, add } = await siteWithIncoming();
  await add('about');
  const draft = await add('draft', { published: false });
  const remove = (target: string) =>
    deletePage(context, shop.id, { instead: { target } }, { dryRun: true });
  for (const target of [
    'page:999',
    `page:${draft.id}`,
    `page:${shop.id}`,
    `page:${page.id}`,
    '/shop/widget',
    'https://www.example.com/shop/',
  ]) {
    await expect(remove(target), target).rejects.toThrow('That page does not exist');
  }
  expect((await remove('/abuot')).warnings.map(({ message }) => message)).toContain(
    'example.com/shop → /abuot will send visitors to https://example.com/abuot, where there is no page.',
  );
});

test('a rename can be reverted to the source of a redirect that leads to the page', async () => {
  const site = await openTestSite();
  const { id } = await site.add('team');
  await createRedirect(site.context, {
    host: 'example.com',
    source: '/team_one',
    target: `page:${id}`,
  });
  await updatePage(site.context, id, { slug: 'team_one' });
  await site.undo(await updatePage(site.context, id, { slug: 'crew' }));
  expect(['/team', '/team_one', '/crew'].map(site.at)).toEqual([
    '301 /team_one',
    `page:${id}`,
    '404',
  ]);
});

test('a page that is renamed as a draft keeps the URL at which it was last public', async () => {
  const site = await openTestSite();
  const { context } = site;
  const parent = await site.add('shop');
  const { id } = await site.add('old', { parentId: parent.id });
  const neverPublic = await site.add('draft', { published: false, title: '"published":true' });
  await updatePage(context, id, { published: false }, {});
  for (const slug of ['interim', 'new']) await updatePage(context, id, { slug });
  await updatePage(context, parent.id, { slug: 'store' });
  await updatePage(context, id, { published: true });
  await updatePage(context, neverPublic.id, { slug: 'final' });
  await updatePage(context, neverPublic.id, { published: true });
  expect(['/shop/old', '/shop/interim', '/draft'].map(site.at)).toEqual([
    '301 /store/new',
    '404',
    '404',
  ]);
});

test('renaming a page back shows the retired redirect as it is now', async () => {
  const site = await openTestSite();
  const { id } = await site.add('a');
  await updatePage(site.context, id, { slug: 'b' });
  const { retired } = await updatePage(site.context, id, { slug: 'a' }, { dryRun: true });
  expect(retired).toMatchObject([{ source: '/a', targetUrl: 'https://example.com/b' }]);
});

test('Pages shows which redirect hides a page, also on a port', async () => {
  const site = await openTestSite({ host: '127.0.0.1' });
  const [hidden] = [await site.add('checkout'), await site.add('open')];
  const rule = await createRedirect(site.context, {
    host: '*',
    match: 'contains',
    source: 'check',
    status: 410,
  });
  const onPort = await createRedirect(site.context, {
    host: '127.0.0.1:3000',
    source: '/team',
    status: 410,
  });
  await site.add('team');
  const { items } = await listPages(site.context, pageQuerySchema.parse({}));
  expect(items.map(({ hiddenBy }) => hiddenBy)).toEqual([
    { ruleId: rule.id },
    null,
    { ruleId: onPort.id },
  ]);
  const limited = actingAs(site.context, { hosts: ['127.0.0.1'] });
  expect((await getPageDetails(limited, hidden.id)).hiddenBy).toEqual({ ruleId: null });
});

test("a CMS may report a move with its site's port or www.", async () => {
  const site = await openTestSite();
  await sync(site, { 1: '/a', 2: '/x' });
  await changeUrl(site.context, {
    oldUrl: 'http://example.com:3000/a',
    newUrl: 'http://example.com:3000/b',
  });
  await changeUrl(site.context, { oldUrl: 'https://www.example.com/x', newUrl: '/y' });
  expect(['/a', '/b', '/x', '/y'].map(site.at)).toEqual(['301 /b', 'page:2', '301 /y', 'page:3']);
});

test('a redirect for any host is not taken along while another site has its page', async () => {
  const site = await openTestSite();
  const other = await openTestSite({ host: 'example.org' }, site.context);
  const [, going] = [await site.add('contact'), await other.add('contact')];
  await createRedirect(site.context, { source: '/kontakt', target: '/contact' });
  await deletePage(site.context, going.id, { instead: { status: 410, retarget: true } });
  expect(site.at('/kontakt')).toBe('301 /contact');
});

test("a draft that is published again does not take over another page's redirect", async () => {
  const site = await openTestSite();
  const old = await site.add('pricing');
  await updatePage(site.context, old.id, { published: false });
  await updatePage(site.context, old.id, { slug: 'pricing-old' });
  await updatePage(site.context, (await site.add('pricing')).id, { slug: 'plans' });
  await updatePage(site.context, old.id, { published: true });
  expect(site.at('/pricing')).toBe('301 /plans');
});
