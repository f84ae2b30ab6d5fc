import { expect, it } from 'vitest';
import type { PartialRule } from '@/lib/testing/cases';
import { contextOf, NOW, SITE } from '../testing/context';
import { contenders, explain, type NearMiss } from './explain';

const request = { url: `${SITE}/a/b` };

it.each<[NearMiss['reason'], Partial<PartialRule>, string]>([
  ['disabled', { enabled: false }, 'switched off'],
  ['not_started', { startsAt: '2031-01-01T00:00:00Z' }, '2031'],
  ['expired', { endsAt: '2029-01-01T00:00:00Z' }, '2029'],
  ['not_served', { integrity: 'loop' }, 'loop'],
  [
    'condition',
    { conditions: [{ on: 'cookie', name: 'beta', value: '1' }] },
    'the cookie "beta" is "1"',
  ],
  [
    'requirement',
    { match: 'pattern', source: '/a/{id}', requirements: [{ name: 'id', pattern: '\\d+' }] },
    '{id}',
  ],
  ['query', { source: '/a/b?id=7' }, 'query'],
  ['query', { match: 'pattern', source: '/a/{x}?view=print' }, 'query'],
  ['query', { match: 'regex', source: '^/a/b\\?id=\\d', matchQuery: true }, 'query'],
  ['case', { source: '/A/b', caseSensitive: true }, 'case'],
  ['slash', { source: '/a/b/', strictSlash: true }, 'slash'],
  ['self', { target: '/a/b#top' }, 'asked for'],
  ['target_missing', { target: 'page:3' }, 'page:3'],
  ['unsafe_capture', { match: 'regex', source: '^/(.*)', target: 'https://example.org$1' }, 'host'],
])('names a miss as %s', (reason, fields, words) => {
  const context = contextOf([{ source: '/a/b', target: '/c', ...fields }]);
  expect(explain(context, request, NOW)).toMatchObject({
    answer: null,
    nearMisses: [{ reason, url: request.url, detail: expect.stringContaining(words) }],
  });
});

it('names a restricted path', () => {
  const context = contextOf([{ source: '/a/b', target: '/c' }], { restrictedSources: ['/a/*'] });
  expect(explain(context, request, NOW).nearMisses).toMatchObject([{ reason: 'restricted' }]);
});

it('says which step of precedence decided, and explains later hops too', () => {
  const context = contextOf([
    { match: 'prefix', source: '/a', target: '/x' },
    { match: 'pattern', source: '/a/{name}', target: '/c' },
    { source: '/c', target: '/d', enabled: false },
    { source: '/unrelated', target: '/d' },
  ]);
  const { hops, nearMisses } = explain(context, { url: `${SITE}/a/k%C3%B6p` }, NOW);
  expect(hops).toMatchObject([{ captures: { name: 'köp' } }]);
  expect(nearMisses).toMatchObject([
    { reason: 'outranked', detail: expect.stringContaining('earlier kind') },
    { reason: 'disabled', url: `${SITE}/c` },
  ]);
});

it('caps the near misses of a crowded path', () => {
  const rules = Array.from({ length: 500 }, (_, id) => ({ source: `/a/b?id=${id}`, target: '/c' }));
  expect(explain(contextOf(rules), request, NOW).nearMisses).toHaveLength(10);
});

it('lists contenders in order, whatever their schedule and conditions', () => {
  const context = contextOf([
    { match: 'prefix', source: '/a', endsAt: '2000-01-01T00:00:00Z' },
    { source: '/a/b', conditions: [{ on: 'cookie', name: 'beta' }] },
    { source: '/a/b', enabled: false },
    { source: '/a/b?id=1' },
  ]);
  expect(contenders(context, request).map(({ id }) => id)).toEqual(['2', '1']);
});
