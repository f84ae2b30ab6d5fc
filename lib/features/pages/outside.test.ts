import { describe, expect, it } from 'vitest';
import { exportRedirects } from '@/lib/features/export/export-redirects';
import { importFile } from '@/lib/features/import/import-file';
import { listPages } from './list-pages';
import { pageQuerySchema } from './schema';
import { servePage } from './serve-page';
import { syncFoomo } from './sync-foomo';
import { syncSitemaps } from './sync-sitemaps';
import { openTestSite, sync } from './testing/test-site';
import { updatePage } from './update-page';

const A_PAGE = expect.stringMatching(/^page:/);

describe('a sync', () => {
  it('compares by id, lets pages swap, and changes nothing when repeated', async () => {
    const test = await openTestSite();
    await sync(test, { 1: '/a', 2: '/b', 3: '/k%C3%B6p', 4: '/gone' });
    const next = { 1: '/b', 2: '/a', 3: 'https://example.com/buy', 5: '/new' };
    expect(await sync(test, next)).toMatchObject({ moved: 3, added: 1, removed: 1 });
    expect(['/a', '/b', '/köp', '/gone'].map(test.at)).toEqual([A_PAGE, A_PAGE, '301 /buy', '404']);
    expect(await sync(test, next)).toMatchObject({
      moved: 0,
      added: 0,
      removed: 0,
      changeId: null,
    });
  });

  it('gives pages that form a tree, are read-only, and are not served', async () => {
    const test = await openTestSite({ basePath: '/de' });
    await sync(test, { 1: '/de', 2: '/de/a/', 3: '/a/b/c' });
    const { items } = await listPages(test.context, pageQuerySchema.parse({}));
    expect(items.map(({ path, parentId }) => [path, parentId])).toEqual([
      ['/de', null],
      ['/de/a/', null],
      ['/de/a/b/c', items[1]!.id],
    ]);
    await expect(updatePage(test.context, items[1]!.id, { slug: 'x' })).rejects.toThrow(
      'outside CMS',
    );
    expect(
      await servePage(test.context, 'https://example.com/de', {
        method: 'GET',
        headers: new Headers(),
      }),
    ).toBeNull();
  });

  it('needs force to remove over half, and knows a page that returns', async () => {
    const test = await openTestSite();
    await sync(test, { 1: '/a', 2: '/x', 3: '/y' });
    await sync(test, { 1: '/b', 2: '/x', 3: '/y' });
    await expect(sync(test, { 3: '/y' })).rejects.toThrow('remove 2 of the 3 pages');
    await sync(test, { 3: '/y' }, { force: true });
    expect(await test.rules()).toMatchObject([{ source: '/a', integrity: 'broken_target' }]);
    expect(await sync(test, { 1: '/c', 3: '/y' })).toMatchObject({ added: 1, moved: 0 });
    expect(['/a', '/b'].map(test.at)).toEqual(['301 /c', '301 /c']);
  });

  it('tells pages apart that differ only in case', async () => {
    const test = await openTestSite();
    await sync(test, { 1: '/Java', 2: '/java' });
    await sync(test, { 1: '/island', 2: '/java' });
    expect(['/Java', '/java'].map(test.at)).toEqual(['301 /island', A_PAGE]);
  });

  it('is refused whole for one bad page', async () => {
    const test = await openTestSite();
    await test.add('own');
    for (const [path, cause] of [
      ['/a', 'as is the one with the id 1'],
      ['/p?id=2', 'has a query'],
      ['https://example.org/b', 'is not on example.com'],
      ['/x/../b', 'not a path'],
      ['/own', 'is already at'],
    ] as const) {
      await expect(sync(test, { 1: '/a', 2: path })).rejects.toThrow(cause);
    }
    expect(test.at('/a')).toBe('404');
  });

  it("lets TYPO3's links be imported, and be exported as URLs", async () => {
    const test = await openTestSite();
    await sync(test, { 12: '/about' });
    const header = 'source_host,source_path,is_regexp,target,target_statuscode';
    await importFile(
      test.context,
      new Blob([`${header}\nexample.com,/old,0,t3://page?uid=12,301`]),
    );
    await sync(test, { 12: '/about-us' });
    expect(test.at('/old')).toBe('301 /about-us');
    const netlify = await new Response(
      exportRedirects(test.context, { format: 'netlify' }).body,
    ).text();
    expect(netlify).toMatch(/example\.com\/old +\S*\/about-us +301/);
  });
});

it('a pair of foomo exports moves the pages of each dimension, as one change', async () => {
  const german = await openTestSite({ basePath: '/de' });
  const english = await openTestSite({ basePath: '/en' }, german.context);
  const tree = (base: string, slug: string) => ({
    id: 'root',
    URI: base,
    name: 'Home',
    nodes: {
      shop: {
        id: 'shop',
        URI: `${base}/${slug}`,
        nodes: { tea: { id: 'tea', URI: `${base}/${slug}/tea`, nodes: null } },
      },
    },
  });
  const exports = {
    old: { de: tree('/de', 'laden'), en: tree('/en', 'shop'), fr: 'left out' },
    new: { de: tree('/de', 'markt'), en: tree('/en', 'store') },
    sites: { de: german.site.id, en: english.site.id },
  };
  const report = await syncFoomo(german.context, exports);
  expect(report).toMatchObject({ moved: 4, added: 0, removed: 0 });
  expect(['/de/laden/tea', '/en/shop'].map(german.at)).toEqual([
    '301 /de/markt/tea',
    '301 /en/store',
  ]);
  expect((await syncFoomo(german.context, exports)).changeId).toBeNull();
  await german.undo(report);
  expect(await german.rules()).toEqual([]);
  await expect(
    syncFoomo(german.context, { ...exports, new: { de: { URI: '/de' } } }),
  ).rejects.toThrow('is not a node');
});

it('a pair of foomo exports moves the pages that a sitemap brought, and keeps their ids', async () => {
  const test = await openTestSite();
  await syncSitemaps(test.context, test.site.id, [new Blob(['/old'])]);
  const page = test.at('/old');
  const exports = {
    old: { en: { id: 'a', URI: '/old' } },
    new: { en: { id: 'a', URI: '/new' } },
    sites: { en: test.site.id },
  };
  expect(await syncFoomo(test.context, exports)).toMatchObject({ moved: 1, removed: 0 });
  expect([test.at('/old'), test.at('/new')]).toEqual(['301 /new', page]);
  expect(await test.rules()).toHaveLength(1);
});

describe('sitemaps', () => {
  const xml = (root: string, entry: string, urls: string[]): Blob =>
    new Blob([
      `<${root}>${urls.map((url) => `<${entry}><loc>${url}</loc></${entry}>`).join('')}</${root}>`,
    ]);

  it('set the live pages, skip foreign URLs, and take turns with syncs', async () => {
    const test = await openTestSite();
    const sitemap = xml('urlset', 'url', ['https://www.example.com/a', 'https://example.org/b']);
    expect(
      await syncSitemaps(test.context, test.site.id, [sitemap, new Blob(['/a\n/c'])]),
    ).toMatchObject({ added: 2, skipped: 1 });
    expect(await sync(test, { 1: '/a', 2: '/c' })).toMatchObject({ added: 0, removed: 0 });
    await syncSitemaps(test.context, test.site.id, [new Blob(['/a\n/c'])]);
    expect(await sync(test, { 1: '/b', 2: '/c' })).toMatchObject({ moved: 1 });
  });

  it('of an index must all come with it', async () => {
    const { context, site } = await openTestSite();
    const index = xml('sitemapindex', 'sitemap', [
      'https://example.com/1.xml',
      'https://example.com/2.xml',
    ]);
    const [one, two] = [new Blob(['/a']), new Blob(['/b'])];
    await expect(syncSitemaps(context, site.id, [index, one])).rejects.toThrow(
      'https://example.com/2.xml',
    );
    expect(await syncSitemaps(context, site.id, [index, one, two])).toMatchObject({ added: 2 });
  });
});
