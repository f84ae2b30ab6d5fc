import { expect, test } from 'vitest';
import { ruleSchema, type RuleInput } from '@/lib/core/model/rule-schema';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { findSlips } from './find-slips';

const tidy = (input: RuleInput) => ruleSchema(DEFAULT_SETTINGS).parse(input);
const of =
  (match: RuleInput['match']) =>
  (source: string, target = '/new'): RuleInput => ({ match, source, target });
const [exact, prefix, pattern, regex] = [of('exact'), of('prefix'), of('pattern'), of('regex')];

test.each<[RuleInput, Partial<RuleInput>]>([
  [exact('/blog/*', '/news/*'), prefix('/blog', '/news$1')],
  [exact('https://old.example/*', 'https://new.example/*'), prefix('/', 'https://new.example$1')],
  [exact('/u/:id', '/user/:id'), pattern('/u/{id}', '/user/{id}')],
  [exact('^/p/(\\d+)$', '/q/\\1'), regex('^/p/(\\d+)$', '/q/$1')],
  [prefix('/blog/*'), prefix('/blog')],
  [prefix('/blog', '/news/*'), { target: '/news$1' }],
  [prefix('/blog', '/:splat'), { target: '/$1' }],
  [pattern('/u/{id}', '/user/:id'), { target: '/user/{id}' }],
  [pattern('/u/{id}/{all*}', '/user/{id}/*'), { target: '/user/{id}/{all}' }],
  [regex('^/a/(.*)', '/b/*'), { target: '/b/$1' }],
  [regex('^/a/(.*)', '/b/\\1/${1}/{1}'), { target: '/b/$1/$1/$1' }],
  [pattern('/u/{id}', '/user/${id}/$id/{{id}}'), { target: '/user/{id}/{id}/{id}' }],
  [exact('/a', '/b?filter={"a":1}'), { target: '/b?filter=%7B"a":1%7D' }],
  [exact('/a', '/b/{1}'), { target: '/b/%7B1%7D' }],
  [exact('/a', '/https//example.com/b'), { target: 'https://example.com/b' }],
  [exact('/a', 'https://http//example.com'), { target: 'http://example.com' }],
  [exact('/a', '/www.example.com/b'), { target: 'https://www.example.com/b' }],
  [exact('https//example.com/a'), { host: 'example.com', source: '/a' }],
  [exact('/a#top'), { source: '/a' }],
  [prefix('/a//b'), { source: '/a/b' }],
  [exact('/a\\b?to=http://x'), { source: '/a/b?to=http://x' }],
  [regex('/old|'), { source: '/old' }],
  [regex('|/old'), { source: '/old' }],
  [regex('^/(a||b)'), { source: '^/(a|b)' }],
  [regex('^/'), { source: '^/$' }],
  [regex('^old'), { source: '^/old' }],
  [regex('^/p\\?id=7'), { matchQuery: true }],
])('%j has one slip, which %j fixes', (input, fields) => {
  const rule = tidy(input);
  const slips = findSlips(rule);
  expect(slips.map(({ fix }) => fix?.fields)).toEqual([fields]);
  expect(findSlips(tidy({ ...rule, ...fields }))).toEqual([]);
});

test.each<[RuleInput, string]>([
  [regex('(.*)'), 'every URL on every host'],
  [{ ...regex('^/(.+)$', '/new/$1'), host: 'example.com' }, 'every URL on example.com'],
  [{ source: '/', match: 'contains', target: '/new' }, 'every URL'],
  [regex('^https?://example\\.com/a'), 'only the path'],
  [regex('^/a#top'), 'after #'],
  [exact('/#/route'), 'after #'],
  [exact('/a/../b'), 'resolve'],
  [exact('/admin/old'), 'never redirects'],
  [prefix('/api/v1'), 'never redirects'],
  [regex('^/admin/(.*)'), 'never redirects'],
  [exact('/blog', '/news/*'), 'captures nothing'],
])('%j is warned of, with no fix to guess', (input, words) => {
  expect(findSlips(tidy(input))).toEqual([{ message: expect.stringContaining(words) }]);
});

test.each<RuleInput>([
  exact('/administration', '/http/status'),
  exact('/a?next=https://example.org//x', 'https://web.archive.org/web/2020/https://example.com'),
  exact('/CSS/:hover', '/css/:hover'),
  exact('/CSS/--*', '/css/--*'),
  exact('/a%23b', '/b?$top=5#c'),
  exact('/.well-known/a', 'https://example.com:8080/www.html'),
  prefix('/', 'https://example.org$1'),
  pattern('/{id}/{rest*}', '/b?filter={"id":{id}}&all={rest*}'),
  regex('#^/p/(\\d+)$#i', '/q/$1'),
  regex('^/a(|/b)$'),
  { ...regex('^/(.*)$', 'https://example.org/$1'), host: 'example.com' },
  { ...regex('.*'), conditions: [{ on: 'cookie', name: 'beta' }] },
  { source: '/gone', status: 410 },
])('%j has none', (input) => expect(findSlips(tidy(input))).toEqual([]));
