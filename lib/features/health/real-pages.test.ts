import { describe, expect, test } from 'vitest';
import { deletePage } from '@/lib/features/pages/delete-page';
import { openTestSite, sync } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { previewRedirect } from '@/lib/features/redirects/preview-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openAnother, openTestInstance, visit } from '@/lib/testing/test-instance';
import { applyRemedy } from './apply-remedy';
import { checkAll } from './check-all';
import { integrityOf, problemOf } from './testing/problems';

describe('a hidden page', () => {
  test.each([
    { match: 'prefix', source: '/products' },
    { match: 'pattern', source: '/products/{name}' },
    { match: 'regex', source: 'widget$|gadget$' },
    { match: 'contains', source: 'dget' },
  ])('is found for a $match rule, whichever comes first', async (rule) => {
    const site = await openTestSite();
    const { context } = site;
    await sync(site, { 1: '/products/widget', 2: '/about' });
    const saved = await createRedirect(context, { ...rule, target: '/about' });
    expect(saved.integrity).toBe('hides_page');
    expect(saved.warnings[0].message).toBe(
      'It hides the live page at https://example.com/products/widget.',
    );

    await sync(site, { 2: '/about' });
    expect(await integrityOf(context, saved)).toEqual(['ok']);
    await sync(site, { 1: '/products/widget', 2: '/about', 3: '/products/gadget' });
    expect((await problemOf(context, saved)).reason).toBe(
      'Visitors cannot reach 2 live pages, such as https://example.com/products/gadget.',
    );
  });

  test('counts for the rule that answers it', async () => {
    const site = await openTestSite();
    const { context } = site;
    await sync(site, { 1: '/checkout' });
    const broad = await createRedirect(context, {
      match: 'contains',
      source: 'check',
      status: 410,
    });
    const exact = await createRedirect(context, { source: '/checkout', status: 410 });
    expect(await integrityOf(context, broad, exact)).toEqual(['ok', 'hides_page']);
    await deleteRedirect(context, exact.id);
    expect(await integrityOf(context, broad)).toEqual(['hides_page']);
  });

  test.each(['exact', 'prefix'] as const)(
    'is found by an %s rule that names a port',
    async (match) => {
      const site = await openTestSite({ host: '127.0.0.1' });
      const rule = await createRedirect(site.context, {
        host: '127.0.0.1:3000',
        match,
        source: '/team',
        status: 410,
      });
      const { warnings } = await site.add('team');
      expect(await integrityOf(site.context, rule)).toEqual(['hides_page']);
      expect(warnings[0].message).toContain('hides /team');
    },
  );

  test('is not one to which a rule only adds www. or https', async () => {
    const site = await openTestSite();
    await sync(site, { 1: '/about' });
    const rule = {
      host: 'example.com',
      match: 'prefix',
      source: '/',
      target: 'https://www.example.com$1',
    } as const;
    const saved = await createRedirect(site.context, rule);
    expect(saved.integrity).toBe('ok');
    await sync(site, { 2: '/contact' }, { force: true });
    expect(await integrityOf(site.context, saved)).toEqual(['ok']);
  });

  test('is named in the preview beside a worse problem', async () => {
    const site = await openTestSite();
    await site.add('shop');
    const { warnings } = await previewRedirect(site.context, {
      rule: { match: 'prefix', source: '/shop', target: '/stor' },
    });
    expect(warnings.map(({ message }) => message)).toEqual([
      'It ends at a URL where the site has no page: https://example.com/shop/example → https://example.com/stor.',
      'It hides the live page at https://example.com/shop.',
    ]);
  });
});

describe('a dead target', () => {
  const LEADING_THERE = [
    { source: '/path', target: '/new/widget' },
    { host: 'example.com', source: '/own-host', target: '/new/Widget/?a=1' },
    { host: 'old.example.org', source: '/url', target: 'https://www.example.com/new/widget' },
    { source: '/chain', target: '/path' },
    { match: 'prefix', source: '/prefix', target: '/new$1' },
    { source: '/through-prefix', target: '/prefix/widget' },
    { match: 'pattern', source: '/p/{name}.html', target: '/new/{name}' },
    { match: 'regex', source: '^/r/(?:x/)?(\\w+)$', target: 'https://example.com/new/$1' },
  ];

  test.each(['deleted', 'unpublished', 'synced away'])(
    'is found when its page is %s, until that is undone',
    async (how) => {
      const site = await openTestSite();
      const { context } = site;
      const isOutside = how === 'synced away';
      const parent = isOutside ? null : await site.add('new');
      const page = parent
        ? await site.add('widget', { parentId: parent.id })
        : await sync(site, { 1: '/new', 2: '/new/widget' });
      const rules = [];
      for (const rule of LEADING_THERE) rules.push(await createRedirect(context, rule));
      const before = await integrityOf(context, ...rules);
      expect(before).not.toContain('broken_target');

      const removal = await (isOutside
        ? sync(site, { 1: '/new' })
        : how === 'deleted'
          ? deletePage(context, page.id)
          : updatePage(context, page.id, { published: false }));
      expect(await integrityOf(context, ...rules)).toEqual(rules.map(() => 'broken_target'));
      expect(await problemOf(context, rules[4])).toMatchObject({
        reason: 'It ends at a page that was removed.',
        steps: [
          { url: 'https://example.com/prefix/widget' },
          { url: 'https://example.com/new/widget' },
        ],
        end: 'error',
      });
      expect((await checkAll(await openAnother(context))).changeId, 'after a restart').toBeNull();

      await site.undo(removal);
      expect(await integrityOf(context, ...rules)).toEqual(before);
    },
  );

  test('is no longer one once its URL is redirected', async () => {
    const site = await openTestSite();
    await sync(site, { 1: '/new/widget', 2: '/shop' });
    const prefix = await createRedirect(site.context, {
      match: 'prefix',
      source: '/old',
      target: '/new$1',
    });
    await sync(site, { 2: '/shop' });
    const onward = await createRedirect(site.context, { source: '/new/widget', target: '/shop' });
    expect(await integrityOf(site.context, prefix)).toEqual(['ok']);
    await deleteRedirect(site.context, onward.id);
    expect(await integrityOf(site.context, prefix)).toEqual(['broken_target']);
  });

  test('is a path that a site lacks only if Waypost knows all of its pages', async () => {
    const site = await openTestSite({ basePath: '/de' });
    const { context } = site;
    await site.add('kontakt');
    await sync(await openTestSite({ host: 'cms.example.org' }, context), { 1: '/a' });
    const integrity = async (target: string) =>
      (
        await createRedirect(context, {
          host: 'example.com',
          source: `/${encodeURIComponent(target)}`,
          target,
        })
      ).integrity;
    expect(await integrity('/de/kontkat')).toBe('broken_target');
    for (const target of [
      '/de/kontakt',
      '/en/contact',
      'https://cms.example.org/b',
      'https://example.com:8080/de/app',
    ]) {
      expect(await integrity(target), target).toBe('ok');
    }
  });

  test('for any host is one that no served host can have', async () => {
    const site = await openTestSite();
    const { context } = site;
    const rule = await createRedirect(context, { source: '/old', target: '/new' });
    await site.add('about');
    expect(await integrityOf(context, rule)).toEqual(['broken_target']);
    const change = await updateSettings(context, { servedHosts: ['shop.example.org'] });
    expect(await integrityOf(context, rule)).toEqual(['ok']);
    await site.undo(change);
    const other = await openTestSite({ host: 'blog.example.org' }, context);
    await other.add('about');
    expect(await integrityOf(context, rule)).toEqual(['broken_target']);
    await other.add('new');
    expect(await integrityOf(context, rule)).toEqual(['ok']);
  });

  test('is where a longer chain ends in a 4xx, and only a page ends one in green', async () => {
    const site = await openTestSite();
    const { context } = site;
    await sync(site, { 1: '/page' });
    const first = await createRedirect(context, { source: '/a', target: '/b' });
    await createRedirect(context, { source: '/b', target: '/c' });
    expect(await problemOf(context, first)).toMatchObject({ kind: 'chain', endsAtPage: false });
    const toPage = await createRedirect(context, { source: '/c', target: '/page' });
    expect(await problemOf(context, first)).toMatchObject({ kind: 'chain', endsAtPage: true });
    await deleteRedirect(context, toPage.id);
    await createRedirect(context, { source: '/c', status: 404 });
    expect(await problemOf(context, first)).toMatchObject({ kind: 'broken_target', end: 'error' });
  });
});

test("a chain's 21st link names the redirect that it silences, and straightening repairs it", async () => {
  const context = await openTestInstance();
  const links = [];
  for (let at = 0; at <= 20; at++)
    links.push(await createRedirect(context, { source: `/${at}`, target: `/${at + 1}` }));
  expect(visit(context, '/0')).toBeNull();
  expect(links[20].warnings[0]).toEqual({
    ruleId: links[0].id,
    message:
      'This affects /0 → /1. It starts a chain of more than 20 redirects, so /0 is not redirected at all: /0 → /1 → /2 → /3 → … → /21.',
  });
  await applyRemedy(context, { action: 'straighten' });
  expect(visit(context, '/0')).toBe('301 https://example.com/21');
});

test.each([
  [{}, {}, null],
  [{}, { status: 302 }, 'It is permanent, and the next redirect is temporary.'],
  [
    {},
    { endsAt: '2999-01-01T00:00:00Z' },
    'It is permanent, and the next redirect has an end time.',
  ],
  [{ status: 308 }, {}, 'It keeps the request’s method, and the next redirect does not.'],
  [
    { target: 'https://example.org/b' },
    { host: 'example.org' },
    'The next redirect is on a host that is not one of your sites.',
  ],
  [{ protected: true }, {}, 'It is protected.'],
])(
  'Health offers to straighten only where that works, and otherwise names the cause: %j, %j',
  async (one, next, cause) => {
    const context = await openTestInstance();
    const first = await createRedirect(context, { source: '/a', target: '/b', ...one });
    await createRedirect(context, { source: '/b', target: '/c', ...next });
    const { canStraighten, reason } = await problemOf(context, first);
    expect([canStraighten, reason.split('It cannot be straightened. ')[1] ?? null]).toEqual([
      cause === null,
      cause,
    ]);
    expect((await applyRemedy(context, { action: 'straighten', ids: [first.id] })).count).toBe(
      Number(canStraighten),
    );
  },
);

test('a rule that adds www. to every URL hides no problem of the others', async () => {
  const site = await openTestSite();
  const { context } = site;
  const parent = await site.add('products');
  const [, gone] = [await site.add('pricing'), await site.add('gone', { parentId: parent.id })];
  const rules = [];
  for (const rule of [
    { host: 'example.com', match: 'prefix', source: '/', target: 'https://www.example.com$1' },
    { host: 'www.example.com', source: '/pricing', target: '/products' },
    {
      match: 'contains',
      source: 'ducts',
      status: 410,
      conditions: [{ on: 'path', value: '/products' }],
    },
    { source: '/old', target: '/products/gone' },
    { match: 'pattern', source: '/p/{name}', target: '/products/{name}' },
    { match: 'pattern', source: '/q/{id}', target: '/products/gone?id={id}' },
  ])
    rules.push(await createRedirect(context, rule));
  const { pointing } = await deletePage(context, gone.id);
  expect(pointing.map(({ source }) => source).sort()).toEqual(['/old', '/p/{name}', '/q/{id}']);
  expect(await integrityOf(context, rules[0], ...rules.slice(2))).toEqual([
    'ok',
    'hides_page',
    'broken_target',
    'broken_target',
    'broken_target',
  ]);
  expect((await problemOf(context, rules[1])).reason).toContain(
    'the live page at https://www.example.com/pricing',
  );
});

test("a rule for any host is broken where a site's own rule answers its target with a 4xx", async () => {
  const site = await openTestSite();
  await sync(site, { 1: '/a' });
  const rule = await createRedirect(site.context, { source: '/old', target: '/widget' });
  await createRedirect(site.context, { host: 'example.com', source: '/widget', status: 410 });
  expect(await integrityOf(site.context, rule)).toEqual(['broken_target']);
});

test('a prefix that hides pages is known by that, and its missing target is named too', async () => {
  const site = await openTestSite();
  await site.add('widget', { parentId: (await site.add('products')).id });
  const saved = await createRedirect(site.context, {
    match: 'prefix',
    source: '/products',
    target: '/shop$1',
  });
  expect(saved.integrity).toBe('hides_page');
  expect(saved.warnings.map(({ message }) => message)).toEqual([
    'It hides 2 live pages, such as https://example.com/products.',
    'It ends at a URL where the site has no page: https://example.com/products → https://example.com/shop.',
  ]);
});

test('an expression is traced back from a removed page through each of its alternatives', async () => {
  const site = await openTestSite();
  await sync(site, { 1: '/new/widget', 2: '/shop' });
  await createRedirect(site.context, { source: '/old/widget', target: '/shop' });
  const rule = await createRedirect(site.context, {
    match: 'regex',
    source: '^/(old|older)/(.+)$',
    target: '/new/$2',
  });
  await sync(site, { 2: '/shop' });
  expect((await problemOf(site.context, rule)).steps[0].url).toBe(
    'https://example.com/older/widget',
  );
});
