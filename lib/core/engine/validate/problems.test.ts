import { expect, it } from 'vitest';
import { makeRule, type PartialRule } from '@/lib/testing/cases';
import { findRuleProblems } from './problems';

const regex = (source: string, target = '/b'): PartialRule => ({ match: 'regex', source, target });
const pattern = (source: string, target = '/b'): PartialRule => ({
  match: 'pattern',
  source,
  target,
});

it.each<[PartialRule, string, string]>([
  [{ source: `/${'a'.repeat(2048)}` }, 'source', '2,048'],
  [{ source: '/a?x=1', matchQuery: false }, 'source', 'query matching'],
  [{ source: '/a?x=1', match: 'prefix' }, 'source', 'query matching'],
  [regex('^/a('), 'source', 'missing closing ): `^/a(`'],
  [regex('^/a(?!b)'), 'source', 'Look-ahead'],
  [regex('(?<=a)b'), 'source', 'negated path condition'],
  [regex('(a)\\1'), 'source', 'back-reference'],
  [regex('#a b#x'), 'source', 'x flag'],
  [regex('[a-z]{1000}'.repeat(6)), 'source', 'too large'],
  [pattern('/{a'), 'source', '{name}'],
  [pattern('/{a}/{a?}'), 'source', 'twice'],
  [pattern('/a?{name}=1'), 'source', 'only stand for a value'],
  [{ source: '/a', target: '/$1' }, 'target', '%24'],
  [{ source: '/a', target: '/{x}' }, 'target', '%7B'],
  [regex('^/(a)', '/$2'), 'target', 'offers $0, $1'],
  [pattern('/{a}', '/{b}'), 'target', 'offers {a}'],
  [pattern('/{a}', 'page:{a}'), 'target', 'reference'],
  [pattern('/{a}', 'https://example.org{a}'), 'target', 'host'],
  [regex('^/(a)', 'https://$1.example.org/'), 'target', 'host'],
  [regex('^/(a)', 'https://www.shop$1.example.org/'), 'target', 'host'],
  [regex('^/(a)', 'https://example.$1/'), 'target', 'host'],
  [{ ...pattern('/{a}'), requirements: [{ name: 'b' }] }, 'requirements.0.name', '{b}'],
  [
    { ...pattern('/{a}'), requirements: [{ name: 'a', pattern: '[' }] },
    'requirements.0.pattern',
    'not a valid',
  ],
  [{ source: '/a', conditions: [{ on: 'cookie' }] }, 'conditions.0.name', 'name'],
  [
    { source: '/a', conditions: [{ on: 'header', name: 'a b' }] },
    'conditions.0.name',
    'header name',
  ],
  [{ source: '/a', conditions: [{ on: 'method' }] }, 'conditions.0.value', 'Every request'],
  [
    { source: '/a', conditions: [{ on: 'ip', value: '192.0.2.0/33' }] },
    'conditions.0.value',
    'range',
  ],
])('refuses rule %# at its field', (rule, field, words) => {
  expect(findRuleProblems(makeRule(rule))).toEqual([
    { field, message: expect.stringContaining(words) },
  ]);
});

it.each<PartialRule>([
  { source: `/${'%C3%B6'.repeat(2047)}`, target: '/$price/{}/$0' },
  { source: '/a?' },
  regex('^/(?:a|b|c|d|e|f|g|h|i|j|k|l){1000}[a-z]{1000}'),
  regex('^/a\\(?=[(?!]\\\\1\\++'),
  regex('^/go(?<rest>/.*)', 'https://example.org{rest}.html?all=$0'),
  pattern('/{a?}/{b*}?id={id}', '/{a?}/{b}#{id}'),
  { source: '/', match: 'prefix', target: 'http://localhost:3000$1' },
])('accepts rule %#', (rule) => {
  expect(findRuleProblems(makeRule(rule))).toEqual([]);
});
