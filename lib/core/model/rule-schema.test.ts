import { describe, expect, test } from 'vitest';
import { ruleSchema, type RuleInput } from './rule-schema';
import { DEFAULT_SETTINGS } from './settings';

const parse = (input: Partial<RuleInput>, settings = DEFAULT_SETTINGS) =>
  ruleSchema(settings).safeParse({ source: '/old', target: '/new', ...input });

describe('tidying', () => {
  test.each([
    ['  /old ', '*', '/old'],
    ['\u200e https://exam\u200bple.com/o\u200eld', 'example.com', '/old'],
    ['old-page', '*', '/old-page'],
    ['https://Example.COM/Page?a=1', 'example.com', '/Page?a=1'],
    ['http://example.com', 'example.com', '/'],
    ['https://example.com:443/a', 'example.com', '/a'],
    ['http://example.com:8080/a', 'example.com:8080', '/a'],
    ['example.com/page', 'example.com', '/page'],
    ['bücher.de/a', 'xn--bcher-kva.de', '/a'],
    ['index.php/x', '*', '/index.php/x'],
    ['report.xlsx', '*', '/report.xlsx'],
    ['README.md', '*', '/README.md'],
    ['v1.2/docs', '*', '/v1.2/docs'],
    ['HTML:Element', '*', '/HTML:Element'],
  ])('the source %j is %s %s', (text, host, source) => {
    expect(parse({ source: text }).data).toMatchObject({ host, source });
  });

  test.each([
    ['example.org/x', 'https://example.org/x'],
    ['www.example.org', 'https://www.example.org'],
    ['//example.org/x', 'https://example.org/x'],
    ['HTTP://BÜCHER.de/Ä', 'http://xn--bcher-kva.de/Ä'],
    ['index.php/x', '/index.php/x'],
    ['docs/x', '/docs/x'],
  ])('the target %j is %s', (text, target) => {
    expect(parse({ target: text }).data?.target).toBe(target);
  });

  test('a capture may follow the host', () => {
    expect(parse({ match: 'prefix', target: 'example.org$1' }).data?.target).toBe(
      'https://example.org$1',
    );
  });

  test('times are kept in UTC', () => {
    expect(parse({ endsAt: '2030-06-01T10:00:00+03:00' }).data?.endsAt).toBe(
      '2030-06-01T07:00:00.000Z',
    );
  });

  test('a tidied rule stays as it is', () => {
    const once = parse({
      source: 'Example.com/a?b=1',
      target: 'example.org/x',
      tags: ['a', ' a'],
    }).data!;
    expect(once.tags).toEqual(['a']);
    expect(parse(once).data).toEqual(once);
  });
});

describe('defaults', () => {
  test.each([
    ['/a?b=1', 'exact', true],
    ['/a?', 'exact', false],
    ['/a/{b?}/c', 'pattern', false],
    ['/a?b={b}', 'pattern', true],
    ['^/ab?c', 'regex', false],
  ] as const)('matchQuery for %s as %s is %s', (source, match, matchQuery) => {
    expect(parse({ source, match }).data?.matchQuery).toBe(matchQuery);
  });

  test('come from the settings', () => {
    const settings = { ...DEFAULT_SETTINGS, defaultStatus: 307 as const, defaultKeepQuery: false };
    expect(parse({}, settings).data).toMatchObject({ status: 307, keepQuery: false });
  });
});

test.each<[string, Partial<RuleInput>, RegExp]>([
  ['source', { source: '\u200b' }, /Enter the old address/],
  ['target', { target: '\u200b' }, /Enter where/],
  ['source', { source: ' ' }, /Enter the old address/],
  ['source', { source: '/a\r\nSet-Cookie: x' }, /control character/],
  ['source', { source: 'ftp://example.com/a' }, /http/],
  ['source', { source: `/${'a'.repeat(2048)}` }, /2,048/],
  ['source', { source: '^/(a', match: 'regex' }, /./],
  ['source', { source: '^/(?!a)', match: 'regex' }, /look-?a/i],
  ['host', { host: 'exa mple.com' }, /not a host/],
  ['target', { target: 'javascript:alert(1)' }, /javascript:/],
  ['target', { target: 'data:text/html,x' }, /data:/],
  ['target', { target: 'page:?a=1' }, /page:/],
  ['target', { target: 'https://user:secret@example.org/' }, /not a host/],
  ['target', { target: '' }, /Enter where/],
  ['target', { status: 410 }, /Remove the target/],
  ['target', { source: '/{a}', match: 'pattern', target: '/{b}' }, /\{b\}/],
  [
    'endsAt',
    { startsAt: '2030-01-02T00:00:00Z', endsAt: '2030-01-01T00:00:00Z' },
    /after the start/,
  ],
])('refuses at the field %s: %j', (field, input, message) => {
  const [issue] = parse(input).error!.issues;
  expect(issue!.path).toEqual([field]);
  expect(issue!.message).toMatch(message);
});
