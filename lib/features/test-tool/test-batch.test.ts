import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { testInSlices } from '@/lib/core/formats/test-lists/test-in-slices';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { actingAs, openTestInstance } from '@/lib/testing/test-instance';
import { batchRequestSchema, type BatchItem } from './schema';
import { testBatch } from './test-batch';

const OWN = 'http://waypost.test:3000';
const TO_WWW = { url: '/old', target: 'https://www.example.com/new' };

async function rowOf(context: Context, item: BatchItem, options: object = {}) {
  const request = batchRequestSchema.parse({ ...options, items: [item] });
  return (await testBatch(context, request, OWN)).items[0];
}

test("a bare path is tried on its expected target's host, and an assumption is named", async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/old', target: '/new' });
  const passes = { url: 'https://www.example.com/old', passed: true };
  expect(await rowOf(context, TO_WWW)).toMatchObject({
    ...passes,
    note: 'This assumes that Waypost answers for www.example.com.',
  });
  for (const row of [
    await rowOf(context, { ...TO_WWW, target: 'https://www.example.com/other' }),
    await rowOf(context, { ...TO_WWW, url: 'old.test/old' }),
    await rowOf(context, TO_WWW, { host: 'old.test' }),
    await rowOf(actingAs(context, { hosts: ['old.test'] }), TO_WWW),
  ]) {
    expect(row?.problem).toBe('It leads somewhere else.');
  }
  await updateSettings(context, { externalHosts: ['example.com'] });
  expect((await rowOf(context, TO_WWW))?.passed).toBe(false);
  await updateSettings(context, { externalHosts: [], servedHosts: ['example.com'] });
  expect(await rowOf(context, TO_WWW)).toMatchObject({ ...passes, note: null });
});

test("the target's own host decides where it is served, and only there", async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/old', target: TO_WWW.target });
  await createRedirect(context, { source: 'example.com/old', target: '/wrong' });
  expect(await rowOf(context, TO_WWW)).toMatchObject({
    location: 'https://www.example.com/wrong',
    passed: false,
  });
  await createRedirect(context, { source: 'old.test/moved', target: 'https://example.com/moved' });
  await createRedirect(context, {
    source: '/docs',
    match: 'prefix',
    target: 'https://d.test/docs/v2$1',
  });
  for (const item of [
    { url: '/moved', target: 'https://example.com/moved' },
    { url: '/docs/a', target: 'https://d.test/docs/v2/a' },
  ]) {
    expect(await rowOf(context, item)).toMatchObject({ passed: true, note: null });
  }
});

test('200 says only "not redirected", and a page known to be missing fails', async () => {
  const { context, add } = await openTestSite();
  const { id } = await add('about');
  await createRedirect(context, { source: '/dead', target: '/nowhere' });
  await createRedirect(context, { source: '/us', target: `page:${id}` });
  expect(await rowOf(context, { url: 'other.test/x', status: 200 })).toMatchObject({
    passed: true,
    note: 'It is not redirected. The page itself was not requested.',
  });
  const cases: [BatchItem, string | null][] = [
    [{ url: 'example.com/about', status: 200 }, null],
    [{ url: 'example.com/x', status: 200 }, 'It is not redirected, but the site has no such page.'],
    [{ url: 'example.com/dead', target: '/nowhere' }, 'It leads to a page that does not exist.'],
    [{ url: '/us', target: '/about' }, null],
    [{ url: '/us', target: `page:${id}` }, null],
  ];
  for (const [item, problem] of cases) expect((await rowOf(context, item))?.problem).toBe(problem);
});

test('a date needs no time', async () => {
  const context = await openTestInstance();
  await createRedirect(context, {
    source: '/sale',
    target: '/x',
    startsAt: '2090-01-02T00:00:00Z',
  });
  const passesAt = async (at: string) => (await rowOf(context, { url: '/sale' }, { at }))?.passed;
  expect([await passesAt('2090-01-01'), await passesAt('2090-01-02')]).toEqual([false, true]);
});

test('a row that could not be read fails in its place, though its URL is redirected', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/a', target: '/b' });
  const tests = [{ url: '/a', problem: 'Unclear.' }, { url: '/a' }, { url: '/c' }];
  const rows = await testInSlices(tests, (items) => testBatch(context, { items }, OWN));
  expect(rows.map(({ problem }) => problem)).toEqual(['Unclear.', null, 'No redirect matches.']);
});
