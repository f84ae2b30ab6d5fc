import { expect, test } from 'vitest';
import { makeRule } from '@/lib/testing/cases';
import { FEATURE_EXAMPLES } from '@/lib/testing/feature-examples';
import { RULE_FEATURES, featuresOf } from './features';

test('every feature has an example', () => {
  expect(FEATURE_EXAMPLES.map(({ feature }) => feature).sort()).toEqual([...RULE_FEATURES].sort());
});

test.each(FEATURE_EXAMPLES)('$feature is found in a rule that uses it', ({ feature, rule }) => {
  expect(featuresOf(makeRule(rule))).toContain(feature);
});

test('a field at its default is not in use', () => {
  expect(featuresOf(makeRule({ source: '/old', target: '/new' }))).toEqual([
    'target',
    'match.exact',
    'status.301',
  ]);
});
