import { expect, test } from 'vitest';
import { DAY_MS } from '@/lib/base/durations';
import { serve } from '@/lib/core/runtime/serve';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { previewRedirect } from '@/lib/features/redirects/preview-redirect';
import { openTestInstance, visit } from '@/lib/testing/test-instance';
import { applyRemedy } from './apply-remedy';
import { integrityOf } from './testing/problems';

const NOW = Date.now();
const day = (days: number) => new Date(NOW + days * DAY_MS).toISOString();
const CAMPAIGN = {
  source: '/sale',
  target: '/xmas',
  status: 302,
  startsAt: day(1),
  endsAt: day(5),
} as const;

test.each(['exact', 'prefix'] as const)(
  'a scheduled %s rule wins while it is in force, the later start first',
  async (match) => {
    const context = await openTestInstance();
    const rules = [
      await createRedirect(context, { match, source: '/sale', target: '/shop' }),
      await createRedirect(context, { match, ...CAMPAIGN }),
      await createRedirect(context, { match, ...CAMPAIGN, target: '/last-day', startsAt: day(4) }),
    ];
    expect(
      [0, 2, 4.5, 6].map((days) => visit(context, '/sale', NOW + days * DAY_MS)?.split('.com')[1]),
    ).toEqual(['/shop', '/xmas', '/last-day', '/shop']);
    expect(await integrityOf(context, ...rules)).toEqual(['ok', 'ok', 'ok']);
  },
);

test.each([
  ['has a higher priority', { priority: 3 }, {}],
  ['names the host', { host: 'example.com' }, {}],
  ['names the port', { host: 'example.com:443' }, { host: 'example.com' }],
  [
    'is an older expression',
    { match: 'regex', source: '^/sale$' },
    { match: 'regex', source: '^/sale$' },
  ],
])(
  'where the standing rule %s, the warning and Health let the campaign win',
  async (_, standing, own) => {
    const context = await openTestInstance();
    const winner = await createRedirect(context, { source: '/sale', target: '/shop', ...standing });
    const campaign = await createRedirect(context, { ...CAMPAIGN, ...own });
    expect(campaign.integrity).toBe('shadowed');
    expect(campaign.warnings[0]).toMatchObject({
      ruleId: winner.id,
      fix: { label: 'Let this one win', fields: { priority: winner.priority + 1 } },
    });
    await applyRemedy(context, { action: 'win', id: campaign.id });
    expect(visit(context, '/sale', NOW + 2 * DAY_MS)).toBe('302 https://example.com/xmas');
    expect(await integrityOf(context, winner, campaign)).toEqual(['ok', 'ok']);
  },
);

test('a permanent redirect is not cached past the start of a rule that changes its answer', async () => {
  const context = await openTestInstance();
  for (const name of ['a', 'b', 'c'])
    await createRedirect(context, { source: `/${name}`, target: `/${name}2` });
  await createRedirect(context, { source: '/a', target: '/xmas', startsAt: day(1) });
  await createRedirect(context, { source: '/b2', target: '/xmas', startsAt: day(1) });
  await createRedirect(context, { source: '/c', target: '/xmas', startsAt: day(1), priority: -1 });
  const cached = (path: string) =>
    serve(context, { url: `https://example.com${path}` }, NOW + DAY_MS - 600_000)?.headers[
      'cache-control'
    ];
  expect(['/a', '/b', '/c'].map(cached)).toEqual([
    'public, max-age=600',
    'public, max-age=600',
    'public, max-age=3600',
  ]);
});

const header = (value: string, more = {}) => ({
  conditions: [{ on: 'header', name: 'x-team', value, ...more }],
});
const cookie = (name: string, value: string) => ({ conditions: [{ on: 'cookie', name, value }] });

test.each([
  [header('a'), header('b'), false],
  [header('a'), header('a', { negate: true }), false],
  [header('^de', { regex: true }), header('^fr', { regex: true }), false],
  [cookie('lang', 'de'), cookie('lang', 'fr'), false],
  [{ startsAt: day(1), endsAt: day(2) }, { startsAt: day(2) }, false],
  [header('^de', { regex: true }), header('de-AT'), true],
  [cookie('lang', 'de'), cookie('beta', '1'), true],
  [header('a'), {}, true],
])('%j and %j overlap: %s', async (one, other, overlaps) => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, { source: '/a', target: '/one', ...one });
  const rule = { source: '/a', target: '/other', ...other };
  const { example } = await previewRedirect(context, { rule });
  const { warnings } = await createRedirect(context, rule);
  const expected = overlaps ? [id] : [];
  expect([example!.rivals, warnings].map((list) => list.map(({ ruleId }) => ruleId))).toEqual([
    expected,
    expected,
  ]);
});
