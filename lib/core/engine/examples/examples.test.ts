import { expect, it } from 'vitest';
import { makeRule, type PartialRule } from '@/lib/testing/cases';
import { resolve } from '../resolve/resolve';
import type { Condition } from '../rule/rule';
import { contextOf, NOW } from '../testing/context';
import { EXAMPLE_HOST, exampleRequests } from './examples';

const ANY = `https://${EXAMPLE_HOST}`;

it.each<[PartialRule, string]>([
  [{ source: '/c# ö?x=1' }, `${ANY}/c%23%20%C3%B6?x=1`],
  [{ source: '/a', host: '*.example.com', forceHttps: true }, 'http://any.example.com/a'],
  [{ match: 'prefix', source: '/blog/' }, `${ANY}/blog/example`],
  [
    {
      match: 'pattern',
      source: '/{year}/{slug?}',
      requirements: [{ name: 'year', pattern: '\\d{4}' }],
    },
    `${ANY}/1231/sample`,
  ],
  [
    { match: 'regex', source: '^/docs/(learn/)?([^/]+)/fees.html$' },
    `${ANY}/docs/example/fees.html`,
  ],
  [{ match: 'contains', source: '/blog/' }, `${ANY}/blog/`],
])('shows the natural example of %j first', (rule, url) => {
  expect(exampleRequests(makeRule(rule))[0]?.url).toBe(url);
});

it('gives one example of an exact rule, and three of a prefix', () => {
  expect(exampleRequests(makeRule({ source: '/a' }))).toHaveLength(1);
  expect(exampleRequests(makeRule({ source: '/a', match: 'prefix' }))).toHaveLength(3);
});

it.each<Condition>([
  { on: 'header', name: 'User-Agent', value: 'iPhone|Android', regex: true },
  { on: 'header', name: 'Host', value: '^old\\.example\\.com$', regex: true },
  { on: 'cookie', name: 'plan', value: 'a; b' },
  { on: 'query', name: 'q', value: 'a&b' },
  { on: 'query', value: '(^|&)id=\\d+', regex: true },
  { on: 'method', value: 'GET', negate: true },
  { on: 'scheme', value: 'https', negate: true },
  { on: 'path', value: '\\.pdf$', regex: true },
  { on: 'path', value: '^/a/example', regex: true, negate: true },
  { on: 'ip', value: '2001:db8::/32' },
])('meets the condition %j', (condition) => {
  const rule = makeRule({ match: 'prefix', source: '/a', target: '/b', conditions: [condition] });
  const examples = exampleRequests(rule);
  expect(examples).not.toHaveLength(0);
  for (const example of examples)
    expect(resolve(contextOf([rule]), example, NOW)?.rule).toEqual(rule);
});

it('gives none for a rule that nothing matches', () => {
  expect(exampleRequests(makeRule({ match: 'regex', source: '^/a$b' }))).toEqual([]);
});
