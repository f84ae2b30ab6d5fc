import { expect, test } from 'vitest';
import type { MatchKind } from '@/lib/core/engine';
import { suggestKind } from './suggest-kind';

const suggest = (source: string, target = '', match: MatchKind = 'exact') =>
  suggestKind({ source, target, match });

test.each([
  ['/blog/{slug} /news/{slug}', 'pattern /blog/{slug} /news/{slug}'],
  ['/blog/:year/:rest* /:year/:rest*', 'pattern /blog/{year}/{rest*} /{year}/{rest}'],
  ['/u/:id /user/:id?tab=:id&x=:other', 'pattern /u/{id} /user/{id}?tab={id}&x=:other'],
  ['/u/:id/* /user/:id/:splat', 'pattern /u/{id}/{rest*} /user/{id}/{rest}'],
  ['/blog/* /news/*', 'prefix /blog /news$1'],
  ['/blog/* /news/:splat', 'prefix /blog /news$1'],
  ['/blog/* /news', 'prefix /blog /news'],
  ['/blog/* /*', 'prefix /blog /$1'],
  ['/blog/* /find?q=*', 'pattern /blog/{rest*} /find?q={rest}'],
  ['/* https://new.example/*', 'prefix / https://new.example$1'],
  ['https://old.example/* new.example/*', 'prefix https://old.example new.example$1'],
  ['/*/old/* /*/new/*', 'pattern /{part}/old/{rest*} /{part}/new/{rest}'],
  ['/*/*/x /$2/$1', 'pattern /{part}/{part2}/x /{part2}/{part}'],
  ['/files/*.pdf /docs/*.pdf', 'pattern /files/{part}.pdf /docs/{part}.pdf'],
  ['^/p/(\\d+)$ /q/\\1', 'regex ^/p/(\\d+)$ /q/$1'],
  ['/blog/(.*) /news/$1', 'regex ^/blog/(.*) /news/$1'],
])('%s is offered as %s', (typed, offered) => {
  const [source, target] = typed.split(' ');
  const suggestion = suggest(source!, target)!;
  expect(`${suggestion.match} ${suggestion.source} ${suggestion.target}`).toBe(offered);
});

test.each([
  '/old-page',
  '/docs/HTML:Element',
  '/a_(b)',
  '/p?tag[]=1',
  '*.example.com/old',
  'https://*.example.com/old',
])('%s is left alone', (typed) => expect(suggest(typed)).toBeNull());

test('the kind that is chosen already is not offered', () => {
  expect(suggest('/docs/{rest*}', '', 'pattern')).toBeNull();
  expect(suggest('^/a.*', '', 'regex')).toBeNull();
  expect(suggest('/a_(b)', '/c$1', 'prefix')).toBeNull();
});
