import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { KnownMove } from './lessons';
import { createSuggester, type LearningSuggester, type SuggestPage } from './suggester';
import { ABROAD, BLOG, SHOP } from './testing/invented-sites';

const SITES = { shop: SHOP, blog: BLOG, abroad: ABROAD };
type SiteName = keyof typeof SITES;

const SHOP_MOVES: KnownMove[] = [
  { from: '/herren/jackets', to: '/men/jackets' },
  { from: '/damen/jackets', to: '/women/jackets' },
  { from: '/damen/dresses', to: '/women/dresses' },
  { from: '/support/sizes', to: '/help' },
  { from: '/support/warranty', to: '/help' },
  { from: '/support/repairs', to: '/help' },
  { from: '/versand', to: '/help/delivery' },
];

const unpaced = (): void => undefined;

function open(pages: SuggestPage[], moves: KnownMove[] = []): Promise<LearningSuggester> {
  return createSuggester(pages, moves, unpaced);
}

describe('from paths and titles alone', () => {
  it.each<[SiteName, string, string, string]>([
    ['shop', '/About_Us.html', '/about-us', 'The same address, written differently'],
    [
      'shop',
      'https://example.com/aboutUs/#team',
      '/about-us',
      'The same address, written differently',
    ],
    [
      'shop',
      '/index.php?page=contact&utm_source=news',
      '/contact',
      'The same address, written differently',
    ],
    [
      'shop',
      '/index.php?lang=english&page=contact',
      '/contact',
      'The same address, written differently',
    ],
    [
      'shop',
      '/?page=returns&section=help',
      '/help/returns',
      'The same address, written differently',
    ],
    ['shop', '/?contact', '/contact', 'The same address, written differently'],
    ['shop', '/index.php?lang=en', '/', 'The same address, written differently'],
    [
      'shop',
      '/products?product=leather-belt',
      '/products/leather-belt',
      'The same address, written differently',
    ],
    ['shop', '/index.html', '/', 'The same address, written differently'],
    ['shop', '/contcat', '/contact', 'Looks like a typo for this address'],
    ['shop', '/shop/women/boots?sort=price', '/women/boots', 'The same name'],
    ['shop', '/shop/merino-scarf', '/products/48213-merino-scarf', 'The same name'],
    ['shop', '/product.php?id=48213', '/products/48213-merino-scarf', 'The same number, 48213'],
    ['shop', '/gift-cards', '/pages/7', 'The title matches the address'],
    ['blog', '/2019/05/why-cast-iron-lasts/', '/blog/why-cast-iron-lasts', 'The same name'],
    ['blog', '/2019-05-04-a-week-in-lisbon.html', '/blog/a-week-in-lisbon', 'The same name'],
    ['abroad', '/de/ueber-uns', '/de/über-uns', 'The same address, written differently'],
    ['abroad', '/de/groessentabelle', '/de/größentabelle', 'The same address, written differently'],
    [
      'abroad',
      '/fr/cuisine/cr%C3%A8me-br%C3%BBl%C3%A9e',
      '/fr/recettes/creme-brulee',
      'The same name',
    ],
    ['abroad', encodeURI('/ja/company/会社概要.html'), '/ja/会社概要', 'The same name'],
    ['abroad', '/ja/採用情報', '/ja/careers', 'The title matches the address'],
    [
      'abroad',
      '/ja/products/ワイヤレスキーボード新型',
      '/ja/製品/ワイヤレスキーボード',
      'Shares “ワイヤレスキーボード”',
    ],
  ])('%s: is sure that %s is %s', async (site, dead, path, reason) => {
    const [first] = (await open(SITES[site])).suggest(dead);
    expect(first).toMatchObject({ path, reason });
    expect(first?.confidence).toBeGreaterThanOrEqual(0.9);
  });

  it.each<[SiteName, string, string]>([
    ['shop', '/downloads/Size_Chart.pdf', '/files/size-chart.pdf'],
    ['shop', '/shipping', '/help/delivery'],
    ['shop', '/products/leather-b', '/products/leather-belt'],
    ['shop', '/p/48213/soft-neck-warmer', '/products/48213-merino-scarf'],
    ['shop', '/women/sandals', '/women'],
    ['blog', '/posts/10-tips-for-a-small-kitchen', '/blog/ten-tips-for-a-small-kitchen'],
    ['blog', '/blog/why-cast-iron-lasts/amp', '/blog/why-cast-iron-lasts'],
    ['abroad', '/de/shop/winterjacken', '/de/damen/winter-jacken'],
    ['abroad', '/ru/Доставка', '/ru/доставка-и-оплата'],
  ])('%s: for %s, puts %s first', async (site, dead, path) => {
    expect((await open(SITES[site])).suggest(dead)[0]?.path).toBe(path);
  });

  it.each<[SiteName, string]>([
    ['shop', '/products/red-wool-hiking-socks'],
    ['shop', '/products/trail-runner-14'],
    ['shop', '/products/60001-rain-hat'],
    ['shop', '/product.php?id=99999'],
    ['shop', '/product.php?id=1'],
    ['shop', '/product.php?cat=5'],
    ['shop', '/products?cat=5'],
    ['shop', '/help/returns/exchange-form'],
    ['shop', '/products/backpack-l'],
    ['shop', '/products/1000-piece-puzzle'],
    ['shop', '/contact.pdf'],
    ['blog', '/blog/how-to-bake-sourdough-bread-at-home'],
    ['blog', '/blog/a-week-in-oslo'],
    ['blog', '/blog/best-cookbooks-of-2021'],
    ['abroad', '/ja/天気予報'],
  ])('%s: is not sure about %s, whose page is gone', async (site, dead) => {
    const [first] = (await open(SITES[site])).suggest(dead);
    expect(first?.confidence ?? 0).toBeLessThanOrEqual(0.7);
  });

  it.each([
    '/careers',
    '/.env',
    '/wp-admin/setup.php',
    '/xkqzw',
    '/contact.png',
    '/%%%',
    '/?p=123',
    '/index.php?cat=5',
    '/index.php?id=12&option=com_content&view=article',
  ])('offers nothing for %s', async (dead) => expect((await open(SHOP)).suggest(dead)).toEqual([]));

  it('shares the confidence between pages that fit equally', async () => {
    const candidates = (await open(SHOP)).suggest('/boots');
    expect(candidates.map(({ path }) => path).sort()).toEqual(['/men/boots', '/women/boots']);
    for (const { confidence } of candidates) expect(confidence).toBeCloseTo(0.45, 1);
  });
});

describe('with existing redirects', () => {
  it.each([
    ['/herren/boots', '/men/boots', 'Another address moved from /herren/… to /men/…'],
    ['/damen/boots', '/women/boots', 'Another address moved from /damen/… to /women/…'],
    ['/support/manuals', '/help', 'Other addresses from its section moved here'],
    ['/Versand.html', '/help/delivery', 'Another form of this address moved here'],
  ])('leads %s to %s', async (dead, path, reason) => {
    const [first] = (await open(SHOP, SHOP_MOVES)).suggest(dead);
    expect(first).toMatchObject({ path, reason });
    expect(first?.confidence).toBeGreaterThan(0.75);
  });

  it('learns which word replaced another', async () => {
    const things = ['kettle', 'toaster', 'blender', 'mixer'];
    const pages = things.flatMap((thing) => [`/${thing}-guide`, `/${thing}-parts`]);
    const moves = things
      .slice(1)
      .map((thing) => ({ from: `/${thing}-manual`, to: `/${thing}-guide` }));
    const site = pages.toReversed().map((path) => ({ path }));
    const [untaught] = (await open(site)).suggest('/kettle-manual');
    const [first, second] = (await open(site, moves)).suggest('/kettle-manual');
    expect(untaught?.path).toBe('/kettle-parts');
    expect(first?.path).toBe('/kettle-guide');
    expect(first?.confidence).toBeGreaterThan(3 * (second?.confidence ?? 0));
  });

  it('is not swayed by redirects that have nothing to do with a path, or lead nowhere', async () => {
    const moves = [...SHOP_MOVES, { from: '/faq/returns', to: '/deleted' }];
    const [alone, taught] = [await open(SHOP), await open(SHOP, moves)];
    expect(taught.suggest('/faq/returns')).toEqual(alone.suggest('/faq/returns'));
  });

  it('answers after relearning as if it had known only the new redirects', async () => {
    const moves = [{ from: '/herren/jackets', to: '/women/jackets' }, ...SHOP_MOVES.slice(4)];
    const [relearned, fresh] = [await open(SHOP, SHOP_MOVES), await open(SHOP, moves)];
    await relearned.relearn(moves, unpaced);
    for (const dead of ['/herren/boots', '/damen/boots', '/support/manuals', '/versand/']) {
      expect(relearned.suggest(dead)).toEqual(fresh.suggest(dead));
    }
    expect(relearned.suggest('/herren/boots')[0]?.path).toBe('/women/boots');
  });
});

describe('for any text', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      '/',
      '/men',
      '/boots',
      '/damen',
      '.html',
      '?id=',
      '48213',
      '%',
      '%E4',
      '-',
      '会社',
    ),
    fc.string({ unit: 'binary', maxLength: 5 }),
    fc.constant('/boots-and-jackets'.repeat(500)),
  );
  const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));

  it('gives up to three of its own pages, best first, for any text on any site', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(text), text, async (paths, dead) => {
        const moves = paths.slice(1).map((from, at) => ({ from, to: paths[at]! }));
        const candidates = (
          await open(
            paths.map((path) => ({ path })),
            moves,
          )
        ).suggest(dead);
        const confidences = candidates.map(({ confidence }) => confidence);
        expect(candidates.length).toBeLessThanOrEqual(3);
        expect(new Set(candidates.map(({ path }) => path)).size).toBe(candidates.length);
        expect(confidences).toEqual(confidences.toSorted((one, other) => other - one));
        expect(confidences.reduce((sum, value) => sum + value, 0)).toBeLessThan(1.02);
        for (const { path } of candidates) expect(paths).toContain(path);
      }),
      { seed: 1 },
    );
  });

  it('finds a page by its own path', async () => {
    await fc.assert(
      fc.asyncProperty(text, async (path) => {
        expect((await open([{ path, title: 'Welcome' }])).suggest(path)[0]?.path).toBe(path);
      }),
      { seed: 1 },
    );
  });
});
