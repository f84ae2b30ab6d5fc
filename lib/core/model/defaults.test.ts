import { expect, test } from 'vitest';
import { parseAddress } from '@/lib/core/engine';
import { ruleFromSupplied } from '@/lib/core/runtime/supplied-rule';
import { DRAFT_DEFAULTS } from './defaults';
import { ruleSchema } from './rule-schema';
import { DEFAULT_SETTINGS } from './settings';

test('the defaults that stored history relies on never change', () => {
  expect(DRAFT_DEFAULTS).toMatchObject({
    host: '*',
    match: 'exact',
    target: null,
    status: 301,
    matchQuery: false,
    keepQuery: true,
    forceHttps: false,
    caseSensitive: false,
    strictSlash: false,
    requirements: [],
    conditions: [],
    priority: 0,
    enabled: true,
    startsAt: null,
    endsAt: null,
    protected: false,
    countHits: true,
    description: '',
    tags: [],
  });
});

test.each([
  ['exact', '/p', false],
  ['exact', '/p?', false],
  ['exact', '/p?id=1', true],
  ['exact', '/{p?}', true],
  ['pattern', '/p/{id?}', false],
  ['pattern', '/p?id={id}', true],
  ['regex', '^/p?x', false],
] as const)(
  'a saved and a supplied %s rule for %s are completed alike',
  (match, source, matchQuery) => {
    const given = { match, source, target: '/new' };
    const {
      protected: _protected,
      description,
      tags,
      ...saved
    } = ruleSchema(DEFAULT_SETTINGS).parse(given);
    expect(saved.matchQuery).toBe(matchQuery);
    expect(ruleFromSupplied(given, parseAddress('https://example.com/')!, 0)).toMatchObject({
      ...saved,
      countHits: false,
    });
  },
);
