import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import type { BulkRequest } from './bulk-schema';
import { changeMany } from './change-many';
import { createRedirect } from './create-redirect';
import { listQuerySchema } from './filter-schema';
import { listFacets } from './list-facets';
import { listRedirects } from './list-redirects';
import { updateRedirect } from './update-redirect';

const RULES: Partial<RuleInput>[] = [
  { source: '/a_b', tags: ['sale', 'x"y'] },
  { source: '/axb', status: 302, tags: ['sales'] },
  { source: '/100%', countHits: false },
  { source: '/K%C3%96P', protected: true },
  { source: 'shop.example.com/blog', match: 'prefix' },
  { source: 'example.org:8080/off', enabled: false, target: 'https://example.net/Deep' },
];

async function withRules() {
  const context = await openTestInstance();
  for (const rule of RULES) await createRedirect(context, { source: '', target: '/new', ...rule });
  return context;
}

async function ids(context: Context, query: object) {
  const { items } = await listRedirects(context, listQuerySchema.parse({ sort: 'id', ...query }));
  return items.map(({ id }) => Number(id));
}

test('filters', async () => {
  const context = await withRules();
  visit(context, '/axb');
  await storeHits(context);
  for (const [query, expected] of [
    [{ q: 'a_b' }, [1]],
    [{ q: '%' }, [3]],
    [{ q: 'köp' }, [4]],
    [{ q: 'example.net/deep' }, [6]],
    [{ q: 'https://shop.example.com/blog/2020/post?utm_source=x' }, [5]],
    [{ q: 'http://example.org:8080/off' }, [6]],
    [{ host: 'SHOP.example.com' }, [5]],
    [{ status: '302' }, [2]],
    [{ match: 'prefix' }, [5]],
    [{ enabled: 'false' }, [6]],
    [{ protected: true }, [4]],
    [{ neverHit: 'true' }, [1, 4, 5, 6]],
    [{ tag: 'sale' }, [1]],
    [{ tag: 'x"y' }, [1]],
    [{ tag: ',' }, []],
    [{ creationType: 'imported' }, []],
  ] as const) {
    expect(await ids(context, query), JSON.stringify(query)).toEqual(expected);
  }
});

test('sorts and pages, with the total of all pages', async () => {
  const context = await withRules();
  visit(context, '/axb');
  await storeHits(context);
  expect(await ids(context, { sort: '-lastHitAt', pageSize: 2 })).toEqual([2, 6]);
  expect(await ids(context, { sort: 'status', pageSize: 2, page: 3 })).toEqual([6, 2]);
  expect((await listRedirects(context, listQuerySchema.parse({ page: 9 }))).total).toBe(6);
});

test('an editor who is limited to some hosts sees only those', async () => {
  const context = await withRules();
  const editor = actingAs(context, { hosts: ['*.example.com', 'example.org'] });
  expect(await ids(editor, {})).toEqual([5, 6]);
  expect(await listFacets(editor)).toEqual({
    hosts: ['example.org:8080', 'shop.example.com'],
    tags: [],
    total: 2,
  });
});

test('a bulk delete leaves protected rules, and says how many', async () => {
  const context = await withRules();
  expect(await changeMany(context, { action: 'delete', filter: {} })).toMatchObject({
    count: 5,
    skipped: 1,
  });
  expect(await ids(context, {})).toEqual([4]);
});

test('a search finds what would answer a path, what leads there, and a host', async () => {
  const context = await openTestInstance();
  for (const rule of [
    { source: '/item' },
    { source: 'shop.example.com/blog', match: 'prefix' },
    { source: '/p/{id}', match: 'pattern', host: '*.example.org', enabled: false },
    { source: '/Strict', caseSensitive: true, strictSlash: true },
    { source: '/view?id=7' },
    { source: '/out', target: 'https://partner.test/offer' },
    { source: '/x', host: 'example.com:8080', target: '/offer' },
  ] as const) {
    await createRedirect(context, { target: '/new', ...rule });
  }
  for (const [q, expected] of [
    ['/item/', [1]],
    ['item/', [1]],
    ['/item?utm_source=mail#top', [1]],
    ['https://www.example.com/item/?utm_source=mail', [1]],
    ['/items/', []],
    ['/blog/2020/post', [2]],
    ['https://other.test/blog/2020/post', []],
    ['/p/12', [3]],
    ['/strict/', [4]],
    ['/view?utm_medium=x&id=7', [5]],
    ['/view?id=8', []],
    ['https://partner.test/offer/?utm_source=mail', [6]],
    ['/offer/?utm_source=mail', [6, 7]],
    ['Shop.Example.com', [2]],
    ['https://shop.example.com/', [2]],
    ['www.example.com', [7]],
    ['example.com', [2, 7]],
    ['de.example.org', [3]],
    ['shop', [2]],
  ] as const) {
    expect(await ids(context, { q }), q).toEqual(expected);
  }
  expect(await ids(actingAs(context, { hosts: ['a.test'] }), { q: '/blog/post' })).toEqual([]);
});

test('a catch-all is found by a path, but only a caller that has counted it deletes it', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: 'a.test/', match: 'prefix', target: 'https://b.test/' });
  await createRedirect(context, { source: '/blog/post', target: '/new' });
  expect(await ids(context, { q: 'blog' })).toEqual([2]);
  expect(await ids(context, { q: '/blog/' })).toEqual([1, 2]);
  const request = { action: 'delete', filter: { q: '/blog/' } } as const;
  expect((await changeMany(context, request)).count).toBe(1);
  expect((await changeMany(context, { ...request, expectedCount: 1 })).count).toBe(1);
});

test('text sorts without regard to letter case', async () => {
  const context = await openTestInstance();
  for (const [path, description] of [
    ['/Zebra', 'Zebra'],
    ['/apple', 'apple'],
    ['/%C3%84b', 'zz'],
    ['/äa', 'zoo'],
    ['/Apple/pie', 'Apple pie'],
  ]) {
    await createRedirect(context, { source: `${path}`, target: `/to${path}`, description });
  }
  for (const sort of ['source', 'target', 'description']) {
    expect(await ids(context, { sort }), sort).toEqual([2, 5, 1, 4, 3]);
    expect(await ids(context, { sort: `-${sort}`, pageSize: 2 }), sort).toEqual([3, 4]);
  }
});

test('a bulk action on a list that has since changed does nothing', async () => {
  const context = await withRules();
  await updateRedirect(context, '2', { target: '/edited' });
  const versions = { 1: 1, 2: 1 };
  for (const [request, code] of [
    [{ action: 'delete', ids: ['1', '2'], versions }, 'stale_version'],
    [{ action: 'disable', filter: {}, versions }, 'stale_version'],
    [{ action: 'delete', filter: {}, expectedCount: 5 }, 'conflict'],
  ] satisfies [BulkRequest, string][]) {
    await expect(changeMany(context, request)).rejects.toMatchObject({ code });
  }
  expect(await ids(context, { enabled: true })).toEqual([1, 2, 3, 4, 5]);
  expect((await changeMany(context, { action: 'delete', ids: ['1'], versions })).count).toBe(1);
  expect((await changeMany(context, { action: 'delete', ids: ['2'] })).count).toBe(1);
});
