import { expect, it } from 'vitest';
import { makeRule, type PartialRule } from '@/lib/testing/cases';
import { duplicateKey, isRestricted, pathKey, readableUrl, requiredLiteral } from './keys';

it.each([
  ['https://example.com/KO%CC%88P//?x=1#top', '/köp'],
  ['https://example.com', ''],
  ['/c#', '/c#'],
  ['/a%2fb%00%e9%', '/a%2Fb%00%E9%25'],
])('keys %s as %s', (url, key) => {
  expect(pathKey(url)).toBe(key);
});

it.each<[PartialRule, string, string]>([
  [{ source: '/A/?x=1' }, 'whole', '/a'],
  [{ match: 'prefix', source: '/Blog/' }, 'start', '/blog'],
  [{ match: 'pattern', source: '/blog/{year?}/x' }, 'start', '/blog'],
  [{ match: 'pattern', source: '/{lang}/about' }, 'anywhere', '/about'],
  [{ match: 'regex', source: '^/docs?/a' }, 'start', '/doc'],
  [{ match: 'regex', source: '^/a|/b' }, 'anywhere', ''],
  [{ match: 'contains', source: 'id=', matchQuery: true }, 'anywhere', ''],
])('finds the required literal of %j', (rule, at, text) => {
  expect(requiredLiteral(makeRule(rule))).toEqual({ at, text });
});

it.each<[PartialRule, Partial<PartialRule>, boolean]>([
  [{ source: '/köp?a=1&b=2' }, { source: '/K%C3%96P/?b=2&a=1', target: '/other' }, true],
  [{ source: '/a', caseSensitive: true }, { source: '/A' }, false],
  [{ source: '/a', strictSlash: true }, { source: '/a/' }, false],
  [{ source: '/a' }, { priority: 1 }, false],
  [{ source: '/a' }, { conditions: [{ on: 'cookie', name: 'beta' }] }, false],
  [{ source: '/a', endsAt: '2030-01-01T01:00:00+01:00' }, { endsAt: '2030-01-01T00:00:00Z' }, true],
  [{ source: '/{a}', match: 'pattern' }, { source: '/{b}/' }, true],
  [{ source: '/{a}', match: 'pattern' }, { requirements: [{ name: 'a', pattern: '\\d' }] }, false],
  [{ source: '\\d', match: 'regex' }, { source: '\\D' }, false],
])('judges whether %j with %j is a duplicate as %s', (rule, change, isDuplicate) => {
  expect(duplicateKey(makeRule(rule)) === duplicateKey(makeRule({ ...rule, ...change }))).toBe(
    isDuplicate,
  );
});

it.each([
  ['/admin/*', '/Admin', true],
  ['/admin/*', '/admin/a/b?x=1', true],
  ['/admin/*', '/administration', false],
  ['/login', '/l%6Fgin/', true],
  ['*.php', '/a/index.php', true],
  ['/a*a*a', '/aa', false],
])('judges whether %s restricts %s as %s', (glob, path, restricts) => {
  expect(isRestricted(path, [glob])).toBe(restricts);
});

it('decodes for reading only what loses nothing', () => {
  expect(readableUrl('/k%C3%B6p%20%2F%25%E9%E2%80%AE?q=%26')).toBe('/köp %2F%25%E9%E2%80%AE?q=%26');
});
