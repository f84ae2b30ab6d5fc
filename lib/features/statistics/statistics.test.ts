import { describe, expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { revertChange } from '@/lib/changes/undo/revert-change';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { serve } from '@/lib/core/runtime/serve';
import { readTraffic } from '@/lib/features/dashboard/read-traffic';
import { changeMany } from '@/lib/features/redirects/change-many';
import { countRedirects } from '@/lib/features/redirects/count-redirects';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { readRuleStatistics } from '@/lib/features/redirects/read-rule-statistics';
import { actingAs, openTestInstance } from '@/lib/testing/test-instance';
import { storeHits } from './store-hits';

const NOW = Date.parse('2030-03-01T00:30:00Z');
const WEEK = { days: 7 };
const BROWSER = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';
const CRAWLER = 'Mozilla/5.0 (compatible; Googlebot/2.1)';

async function create(context: Context, source: string, more?: Partial<RuleInput>) {
  return (await createRedirect(context, { source, target: '/new', ...more })).id;
}

function visit(context: Context, url: string, { at = NOW, times = 1, as = BROWSER } = {}): void {
  const request = {
    url: new URL(url, 'https://example.com').href,
    headers: new Headers({ 'user-agent': as }),
  };
  for (let time = 0; time < times; time++) serve(context, request, at);
}

async function ranking(context: Context): Promise<string[]> {
  await storeHits(context);
  const { top } = await readTraffic(context, WEEK, NOW);
  return top.map(({ redirect, hits }) => `${redirect.source} ${hits}`);
}

describe('hits by day', () => {
  test('each UTC day of the period has its people and crawlers, and no other day counts', async () => {
    const context = await openTestInstance();
    await create(context, '/a');
    await create(context, '/b');
    visit(context, '/a', { at: Date.parse('2030-02-26T23:59:59Z'), times: 9 });
    visit(context, '/a', { at: Date.parse('2030-02-27T00:00:00Z'), times: 2 });
    visit(context, '/a');
    visit(context, '/b', { times: 2 });
    visit(context, '/b', { as: CRAWLER, times: 4 });
    await storeHits(context);

    expect(await readTraffic(context, { days: 3 }, NOW)).toMatchObject({
      people: 5,
      crawlers: 4,
      days: [
        { day: '2030-02-27', people: 2, crawlers: 0 },
        { day: '2030-02-28', people: 0, crawlers: 0 },
        { day: '2030-03-01', people: 3, crawlers: 4 },
      ],
    });
  });

  test("a redirect's own leave out the others', go with a reset and return with its undo", async () => {
    const context = await openTestInstance();
    const id = await create(context, '/a');
    await create(context, '/b');
    visit(context, '/a', { at: Date.parse('2029-01-01'), times: 5 });
    visit(context, '/a', { times: 2 });
    visit(context, '/b');
    await storeHits(context);
    const read = () => readRuleStatistics(context, id, WEEK, NOW);
    const before = await read();
    expect(before).toMatchObject({ hits: 7, people: 2, lastHitAt: '2030-03-01T00:30:00.000Z' });

    const { changeId } = await changeMany(context, { action: 'resetHits', ids: [id] });
    expect(await read()).toMatchObject({ hits: 0, people: 0, lastHitAt: null });
    await revertChange(context, String(changeId), { scope: 'all' });
    expect(await read()).toEqual(before);
  });

  test('a deleted redirect leaves the ranking, but its visits stay in the sums', async () => {
    const context = await openTestInstance();
    const id = await create(context, '/a');
    visit(context, '/a', { times: 3 });
    await storeHits(context);
    await deleteRedirect(context, id);
    expect(await readTraffic(context, WEEK, NOW)).toMatchObject({ people: 3, top: [] });
  });
});

describe('the most used redirects', () => {
  test('are ten, by their hits in the period, the older first in a tie', async () => {
    const context = await openTestInstance();
    const hits = [1, 9, 9, 2, 3, 4, 5, 6, 7, 8, 10, 2];
    for (const [index, times] of hits.entries()) {
      await create(context, `/${index}`);
      visit(context, `/${index}`, { times });
    }
    visit(context, '/0', { at: Date.parse('2030-01-01'), times: 100 });
    expect((await ranking(context)).join(', ')).toBe(
      '/10 10, /1 9, /2 9, /9 8, /8 7, /7 6, /6 5, /5 4, /4 3, /3 2',
    );
  });

  test('include a newcomer that a great many others outrank in total hits', async () => {
    const context = await openTestInstance();
    for (let index = 0; index < 120; index++) {
      await create(context, `/${index}`);
      visit(context, `/${index}`, { at: Date.parse('2030-01-01'), times: 10 });
      visit(context, `/${index}`, { times: 2 });
    }
    await create(context, '/newcomer');
    visit(context, '/newcomer', { times: 3 });
    expect((await ranking(context)).slice(0, 2)).toEqual(['/newcomer 3', '/0 2']);
  });
});

test('the counts tell disabled, never hit and each problem apart', async () => {
  const context = await openTestInstance();
  await create(context, '/used');
  await create(context, '/chained', { target: '/used' });
  await create(context, '/off', { enabled: false });
  await create(context, '/uncounted', { countHits: false });
  visit(context, '/used');
  await storeHits(context);
  expect(await countRedirects(context)).toMatchObject({
    total: 4,
    disabled: 1,
    neverHit: 2,
    integrity: { ok: 3, chain: 1, loop: 0 },
  });
});

test('someone limited to a host sees no figure of another', async () => {
  const context = await openTestInstance();
  await create(context, 'shop.example.com/mine');
  const othersId = await create(context, 'blog.example.com/theirs');
  await create(context, 'blog.example.com/chained', { target: '/theirs' });
  await create(context, '/everywhere');
  visit(context, 'https://shop.example.com/mine', { times: 2 });
  visit(context, 'https://shop.example.com/everywhere');
  visit(context, 'https://blog.example.com/theirs', { times: 5 });

  const viewer = actingAs(context, { role: 'viewer', hosts: ['shop.example.com'] });
  expect(await ranking(viewer)).toEqual(['/mine 2']);
  expect(await readTraffic(viewer, WEEK, NOW)).toMatchObject({ people: 2 });
  expect(await countRedirects(viewer)).toMatchObject({
    total: 1,
    neverHit: 0,
    integrity: { chain: 0 },
  });
  await expect(readRuleStatistics(viewer, othersId, WEEK)).rejects.toMatchObject({
    code: 'forbidden',
  });
});
