import { expect, test } from 'vitest';
import { asLiteralTarget, parseTarget, replaceValues, targetOf } from './target';

test.each([
  ['/new?a=1#top', 'path', '', null, '/new?a=1#top', []],
  ['/news/{year}/{slug?}$1', 'path', '', null, '/news/{year}/{slug?}$1', ['year', 'slug', '1']],
  ['/price/$x/{1a}/{}', 'path', '', null, '/price/$x/{1a}/{}', []],
  ['https://example.org:8443/a', 'url', 'https://example.org:8443', null, '/a', []],
  ['https://example.org$1', 'url', 'https://example.org', null, '$1', ['1']],
  ['page:12?from={id}', 'content', '', 'page:12', '?from={id}', ['id']],
  ['file:7', 'content', '', 'file:7', '', []],
  ['javascript:alert(1)', 'invalid', '', null, 'javascript:alert(1)', []],
  ['', 'invalid', '', null, '', []],
])('%j is read as a %s', (text, kind, origin, reference, rest, names) => {
  const target = parseTarget(text);
  expect(target).toMatchObject({ kind, origin, reference, rest });
  expect(target.values.map(({ name }) => name)).toEqual(names);
  expect(target.parts.map((part) => part.written ?? part).join('')).toBe(rest);
});

test('the target of an exact rule has no captures', () => {
  expect(targetOf({ match: 'exact', target: '/$0' }).parts).toEqual(['/$0']);
  expect(targetOf({ match: 'regex', target: '/$0' }).values).toHaveLength(1);
});

test('values can be rewritten, or kept from being read', () => {
  expect(replaceValues('/$1/{rest*}?a', ({ name }) => `<${name}>`)).toBe('/<1>/<rest>?a');
  expect(parseTarget(asLiteralTarget('/$1/{a}/$b')).parts).toEqual(['/%241/%7Ba%7D/$b']);
});
