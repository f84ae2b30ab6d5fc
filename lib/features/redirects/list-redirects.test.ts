import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { changeMany } from './change-many';
import { createRedirect } from './create-redirect';
import { listQuerySchema } from './filter-schema';
import { listFacets } from './list-facets';
import { listRedirects } from './list-redirects';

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
