import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Tally } from '@/lib/base/tally';
import { makeRule, makeRules, type PartialRule } from '@/lib/testing/cases';
import { exampleRequests } from '../examples/examples';
import { contenders } from '../resolve/explain';
import { trace } from '../resolve/resolve';
import { MATCH_KINDS, type Rule } from '../rule/rule';
import { DEFAULT_MATCH_SETTINGS, type MatchSettings } from '../rule/settings';
import { anyRequest, anyRule, anySettings } from '../testing/arbitraries';
import { contextOf, indexOf, locationOf, NOW, SITE } from '../testing/context';
import { LinearRules } from '../testing/linear-rules';
import { parseAddress } from '../url/address';
import type { RedirectRequest } from '../url/request';
import { RuleIndex } from './rule-index';
import type { RuleSource } from './rule-source';
import { StagedRules } from './staged-rules';

const SEED = 301;
const HOSTS = [
  'example.com',
  'www.example.com',
  'a.example.com',
  'example.com:8080',
  'example.org',
];

/** A rule to put, or an id to remove. */
type Change = Rule | string;

const anyChange = fc.oneof(
  { weight: 5, arbitrary: anyRule },
  anyRule.map(({ id }) => id),
);
const changes = (maxLength: number): fc.Arbitrary<Change[]> =>
  fc.array(anyChange, { maxLength, size: 'max' });
const requests = (length: number): fc.Arbitrary<RedirectRequest[]> =>
  fc.array(anyRequest, { minLength: length, maxLength: length });

function apply(list: Change[], ...targets: Pick<RuleIndex, 'put' | 'remove'>[]): void {
  for (const target of targets) {
    for (const change of list) {
      if (typeof change === 'string') target.remove(change);
      else target.put(change);
    }
  }
}

/** All that can be seen of a rule set, with rules as ids. */
function observe(
  rules: RuleSource,
  settings: MatchSettings,
  asked: RedirectRequest[],
  probes: Change[],
): string {
  const context = { rules, settings };
  const seen = [
    asked.map((request) => [contenders(context, request), trace(context, request, NOW)]),
    HOSTS.map((host) => rules.namesHost(host)),
    probes.map((probe) =>
      typeof probe === 'string'
        ? rules.get(probe)
        : [
            rules.get(probe.id),
            rules
              .duplicatesOf(probe)
              .map(({ id }) => id)
              .sort(),
          ],
    ),
  ];
  return JSON.stringify(
    seen,
    (_, value) => (value?.source ? `${value.id} ${value.source}` : value),
    1,
  );
}

describe('against a linear matcher', () => {
  it('answers the same after any puts and removes', () => {
    const met = new Tally();
    const property = fc.property(
      changes(200),
      requests(30),
      anySettings,
      (list, random, settings) => {
        // Requests made for the rules reach those that random ones seldom do.
        const aimed = list
          .slice(-25)
          .flatMap((rule) => (typeof rule === 'string' ? [] : exampleRequests(rule).slice(-1)));
        const asked = [...random, ...aimed];
        const [index, linear] = [new RuleIndex(), new LinearRules()];
        apply(list, index, linear);
        const probes = list.slice(0, 10);
        expect(observe(index, settings, asked, probes)).toBe(
          observe(linear, settings, asked, probes),
        );
        expect(index.size).toBe(linear.byId.size);
        for (const request of asked) {
          const context = { rules: index, settings };
          const { answer, end } = trace(context, request, NOW);
          met.add(end, 1);
          if (answer) met.add(answer.rule.match, 1);
          if (answer && answer.passed.length > 1) met.add('flattened', 1);
          for (const rule of contenders(context, request))
            met.add(`${rule.match} query`, +rule.matchQuery);
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 150 });

    const kindsWithQuery = ['exact query', 'pattern query', 'regex query', 'contains query'];
    const ends = ['unmatched', 'elsewhere', 'status', 'loop', 'flattened'];
    for (const name of [...MATCH_KINDS, ...kindsWithQuery, ...ends]) {
      expect(met.count(name), name).toBeGreaterThanOrEqual(10);
    }
  });

  it('answers the same when staged, and at every step of the commit', () => {
    const property = fc.property(
      changes(60),
      changes(20),
      requests(6),
      anySettings,
      (before, pending, asked, settings) => {
        const [base, linear] = [new RuleIndex(), new LinearRules()];
        const see = (rules: RuleSource): string => observe(rules, settings, asked, pending);
        apply(before, base, linear);
        const untouched = see(base);
        const staged = new StagedRules(base);
        apply(pending, staged, linear);
        const expected = see(linear);

        expect(see(base)).toBe(untouched);
        const steps = staged.commit();
        do expect(see(staged)).toBe(expected);
        while (!steps.next().done);
        expect(see(base)).toBe(expected);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });
});

describe('narrowing', () => {
  it.each<[string, (n: number) => PartialRule, string]>([
    [
      'queries on one path',
      (n) => ({ source: `/item?type=page&id=${n}` }),
      '/item?id=1234&gclid=1&type=page',
    ],
    [
      'unescaped dots',
      (n) => ({ match: 'regex', source: `^/law/notice${n}.shtml` }),
      '/law/notice1234.shtml',
    ],
    [
      'an optional group',
      (n) => ({ match: 'regex', source: `^/docs/(learn/)?t${n}/fees$` }),
      '/docs/t1234/fees',
    ],
    [
      'a wildcard segment',
      (n) => ({ match: 'regex', source: `^/nova/([^/]+)/c${n}.html$` }),
      '/nova/x/c1234.html',
    ],
    ['patterns', (n) => ({ match: 'pattern', source: `/{lang}/p${n}-{slug}` }), '/en/p1234-x'],
    [
      'query patterns',
      (n) => ({ match: 'pattern', source: `/i.php?p=n${n}&id={id}` }),
      '/i.php?p=n1234&id=1',
    ],
    ['prefixes', (n) => ({ match: 'prefix', source: `/shop/${n}` }), '/shop/1234/x'],
    ['contains', (n) => ({ match: 'contains', source: `-old${n}-` }), '/a-old1234-b'],
  ])('leaves a few of 2,000 rules: %s', (_, ruleFor, path) => {
    const index = indexOf(makeRules(Array.from({ length: 2000 }, (_, at) => ruleFor(at + 1))));
    const candidates = index.candidates(parseAddress(SITE + path)!, DEFAULT_MATCH_SETTINGS);
    expect(candidates.map(({ id }) => id)).toContain('1234');
    expect(candidates.length).toBeLessThan(5);
  });
});

describe('a bad stored rule', () => {
  it.each<object>([
    { match: 'regex', source: '^/a(' },
    { match: 'regex', source: '('.repeat(5000) },
    { match: 'pattern', source: '/{a}{a}' },
    { match: 'prefix', source: '/a'.repeat(50_000) },
    { match: 'glob' },
    { source: null },
    { conditions: null },
    { conditions: [null] },
    { conditions: [{ on: 'path', value: '(', regex: true, negate: true }] },
    { target: 'javascript:alert(1)' },
    { target: 7 },
    { target: null },
    { status: 200 },
    { endsAt: 'soon' },
  ])('is held, never matches and stops no other: %#', (damage) => {
    const index = indexOf([makeRule({ id: '2', source: '/a', target: '/good' })]);
    index.put({ ...makeRule({ source: '/a', target: '/bad', priority: 1 }), ...damage });
    expect(index.size).toBe(2);
    expect(locationOf({ ...contextOf([]), rules: index }, '/a')).toBe('/good');
    index.remove('1');
    expect([...index.values()].map(({ id }) => id)).toEqual(['2']);
  });
});

it('stops naming a host when its last rule is staged for removal', () => {
  const base = indexOf(makeRules([{ source: '/a', host: 'example.org' }]));
  const staged = new StagedRules(base);
  staged.remove('1');
  staged.remove('1');
  expect([base.namesHost('example.org'), staged.namesHost('example.org')]).toEqual([true, false]);
});

it('still names a host after its only rule is replaced and committed', () => {
  const rule = makeRule({ source: '/a', host: 'example.org' });
  const staged = new StagedRules(indexOf([rule]));
  staged.put({ ...rule, source: '/b' });
  expect([...staged.commit()]).toHaveLength(1);
  expect(staged.namesHost('example.org')).toBe(true);
});
