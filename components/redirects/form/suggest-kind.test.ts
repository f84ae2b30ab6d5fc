import { expect, test } from 'vitest';
import { suggestKind } from './suggest-kind';

test.each([
  ['/blog/{slug}', 'pattern', '/blog/{slug}'],
  ['/blog/:year/:rest*', 'pattern', '/blog/{year}/{rest*}'],
  ['/blog/*', 'prefix', '/blog'],
  ['/*', 'prefix', '/'],
  ['/*/old/*', 'pattern', '/{part}/old/{rest*}'],
  ['/files/*.pdf', 'pattern', '/files/{part}.pdf'],
  ['^/p/(\\d+)$', 'regex', '^/p/(\\d+)$'],
  ['/blog/(.*)', 'regex', '/blog/(.*)'],
])('%s is offered as a %s', (typed, match, source) => {
  expect(suggestKind(typed, 'exact')).toMatchObject({ match, source });
});

test.each([
  '/old-page',
  '/docs/HTML:Element',
  '/a_(b)',
  '/p?tag[]=1',
  '*.example.com/old',
  'https://*.example.com/old',
])('%s is left alone', (typed) => expect(suggestKind(typed, 'exact')).toBeNull());

test('the kind that is chosen already is not offered', () => {
  expect(suggestKind('/docs/{rest*}', 'pattern')).toBeNull();
  expect(suggestKind('^/a.*', 'regex')).toBeNull();
});
