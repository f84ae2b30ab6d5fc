import { describe, expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { actingAs, openTestInstance } from '@/lib/testing/test-instance';
import { exampleTest } from './example-test';
import { testResultSchema, type BatchItem } from './schema';
import { testBatch } from './test-batch';
import { testUrl } from './test-url';

const OWN = 'http://waypost.test:3000';

async function withRules(...rules: RuleInput[]): Promise<Context> {
  const context = await openTestInstance();
  for (const rule of rules) await createRedirect(context, rule);
  return context;
}

test('a chain shows each hop, its captures, where flattening stops and the near misses', async () => {
  const context = await withRules(
    { source: '/blog/{slug}', match: 'pattern', target: '/news/{slug}' },
    { source: '/news/köp', target: '/sale' },
    { source: '/sale', target: '/summer', status: 302 },
    { source: '/blog/köp', target: '/x', enabled: false },
  );
  const result = await testUrl(context, { url: 'a.test/blog/köp' }, OWN);
  expect(testResultSchema.parse(result)).toMatchObject({
    url: 'https://a.test/blog/k%C3%B6p',
    status: 301,
    location: 'https://a.test/sale',
    ruleId: '1',
    finalUrl: 'https://a.test/summer',
    hops: [
      { ruleId: '1', captures: { slug: 'köp' }, inAnswer: true },
      { ruleId: '2', inAnswer: true },
      { ruleId: '3', inAnswer: false },
    ],
    nearMisses: [{ ruleId: '4', reason: 'disabled' }],
  });
  await testBatch(context, { items: [{ url: '/sale' }] }, OWN);
  await storeHits(context);
  expect(await context.db.redirect.count({ where: { hits: { gt: 0 } } })).toBe(0);
});

test('an address is tidied, and a bare path is asked of a host that answers it', async () => {
  const context = await withRules(
    { source: '/any', target: '/x' },
    { source: 'a.test/only', target: '/x' },
    { source: 'b.test/off', target: '/x', enabled: false },
  );
  const asked = async (url: string, host?: string) =>
    (await testUrl(context, { url, host }, OWN)).url;
  expect(await asked(' any ')).toBe(`${OWN}/any`);
  expect(await asked('/only')).toBe('https://a.test/only');
  expect(await asked('/off')).toBe('https://b.test/off');
  expect(await asked('/none')).toBe(`${OWN}/none`);
  expect(await asked('/only', 'c.test')).toBe('https://c.test/only');
  expect(await asked('HTTP://A.test:8080?x=1#top')).toBe('http://a.test:8080/?x=1');
  expect(await asked('waypost.test:3000/any')).toBe(`${OWN}/any`);
  for (const url of ['', 'javascript:alert(1)', 'https://', '/a\nb']) {
    await expect(asked(url)).rejects.toMatchObject({ code: 'invalid' });
  }
});

test.each<Partial<RuleInput>>([
  { source: '/p/{id}', match: 'pattern', requirements: [{ name: 'id', pattern: '\\d{3}' }] },
  { startsAt: '2090-01-01T00:00:30Z' },
  { startsAt: '2020-01-01T00:00:00Z', endsAt: '2020-01-01T00:00:10Z' },
  { host: '*.a.test', conditions: [{ on: 'scheme', value: 'http' }] },
  {
    conditions: [
      { on: 'header', name: 'Accept-Language', value: 'de' },
      { on: 'cookie', name: 'plan', value: 'pro' },
      { on: 'method', value: 'POST' },
      { on: 'scheme', value: 'https' },
      { on: 'ip', value: '192.0.2.0/24' },
    ],
  },
])('a rule with %j answers its own example', async (fields) => {
  const context = await withRules({ source: '/a', target: '/b', ...fields });
  const example = await exampleTest(context, '1', OWN);
  expect((await testUrl(context, example, OWN)).ruleId).toBe('1');
});

test('someone limited to some hosts gets the true answer, but no rule of another host', async () => {
  const context = await withRules(
    { source: 'a.test/out', target: 'https://b.test/in' },
    { source: 'b.test/in', target: '/secret' },
    { source: '/{secret}/x', match: 'pattern', target: '/public', priority: 1 },
    { source: 'a.test/y/x', target: '/mine' },
    { source: '/out', target: '/secret', enabled: false },
  );
  const limited = actingAs(context, { hosts: ['a.test'] });
  const leaving = await testUrl(limited, { url: 'www.a.test/out' }, OWN);
  expect(leaving).toMatchObject({ finalUrl: 'https://b.test/in', end: 'elsewhere', hops: [{}] });
  const overruled = await testUrl(limited, { url: '/y/x' }, OWN);
  expect(overruled).toMatchObject({
    location: 'https://a.test/public',
    ruleId: null,
    nearMisses: [{ ruleId: '4', detail: 'A redirect that you have no access to wins.' }],
  });
  const batch = await testBatch(limited, { items: [{ url: 'b.test/in' }, { url: '/in' }] }, OWN);
  expect(batch.failed).toBe(2);
  expect(JSON.stringify([leaving, overruled, batch])).not.toContain('secret');
  for (const refused of [
    () => testUrl(limited, { url: 'b.test/in' }, OWN),
    () => testUrl(limited, { url: '/in', host: 'b.test' }, OWN),
    () => exampleTest(limited, '2', OWN),
  ]) {
    await expect(refused()).rejects.toMatchObject({ code: 'forbidden' });
  }
});

describe('a batch', () => {
  test('holds each address to what is expected of it', async () => {
    const context = await withRules(
      { source: '/a', target: '/köp?x=1&y=2#top', forceHttps: true },
      { source: '/first', target: '/second' },
      { source: '/second', target: '/third', status: 302 },
      { source: '/gone', status: 410 },
      { source: '/to-gone', target: '/gone' },
    );
    const cases: [BatchItem, string | null][] = [
      [{ url: '/a' }, null],
      [{ url: 'http://a.test/a', target: '/köp?y=2&x=1', status: 301 }, null],
      [{ url: 'a.test/a', target: 'a.test/k%C3%B6p?x=1&y=2#top' }, null],
      [{ url: 'a.test/a', target: 'http://a.test/köp?x=1&y=2' }, 'It leads somewhere else.'],
      [{ url: 'a.test/a', target: '/köp?x=1&y=2#end' }, 'It leads somewhere else.'],
      [{ url: '/first', target: '/second' }, null],
      [{ url: '/first', target: '/third' }, null],
      [{ url: '/first', target: '/Third' }, 'It leads somewhere else.'],
      [{ url: '/first', status: 200 }, 'The status is 301, not 200.'],
      [{ url: '/gone', status: 410 }, null],
      [{ url: '/gone', target: '/b' }, 'It answers 410, and does not redirect.'],
      [{ url: '/to-gone', target: '/gone' }, 'Its target answers 410.'],
      [{ url: '/none' }, 'No redirect matches.'],
      [{ url: '/none', status: 200 }, null],
      [{ url: '/none', target: '/b', status: 200 }, 'No redirect matches.'],
      [{ url: 'ftp://a.test/' }, 'Write a path or a web address, as in /old or example.com/old.'],
    ];
    const { items } = await testBatch(context, { items: cases.map(([item]) => item) }, OWN);
    expect(items.map(({ problem }) => problem)).toEqual(cases.map(([, problem]) => problem));
  });

  test('lets other work through while it runs', async () => {
    const context = await withRules({ source: '^/(.*)/x$', match: 'regex', target: '/y/$1' });
    const items = Array.from({ length: 10_000 }, (_, n) => ({ url: `https://a.test/${n}/x` }));
    let turns = 0;
    const timer = setInterval(() => (turns += 1));
    const { passed } = await testBatch(context, { items }, OWN);
    clearInterval(timer);
    expect(passed).toBe(items.length);
    expect(turns).toBeGreaterThan(0);
  });
});
