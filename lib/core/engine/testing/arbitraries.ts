import fc from 'fast-check';
import { makeRule, type PartialRule } from '@/lib/testing/cases';
import type { Condition, Rule } from '../rule/rule';
import { DEFAULT_MATCH_SETTINGS, type MatchSettings } from '../rule/settings';
import type { RedirectRequest } from '../url/request';

/* The vocabulary is small, so that rules and requests meet often, and full of awkward spellings. */

const word = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom('a', 'docs', 'Docs', 'x-12', 'page.html') },
  fc.constantFrom(
    'köp',
    'K%C3%96P',
    'ko%CC%88p',
    'a%2Fb',
    '%E9',
    'a%20b',
    '50%',
    'ΟΔΟΣ',
    'οδος',
    '',
  ),
);
const parameter = fc.constantFrom(
  ...['id=7', 'ID=7', 'id=8', 'q=page+one', 'q=page%20one', 'flag', 'utm_source=mail', 'gclid=1'],
);
const query = fc
  .array(parameter, { maxLength: 2 })
  .map((all) => (all.length ? `?${all.join('&')}` : ''));
const slash = fc.constantFrom('', '', '', '/', '//');

function joined(...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc.tuple(...parts).map((texts) => texts.join(''));
}

function pathOf(segment: fc.Arbitrary<string>, maxLength = 2): fc.Arbitrary<string> {
  const segments = fc.array(segment, { minLength: 1, maxLength });
  return joined(
    segments.map((all) => `/${all.join('/')}`),
    slash,
  );
}

function sometimes(text: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.oneof({ weight: 2, arbitrary: fc.constant('') }, text);
}

const patternSource = joined(
  pathOf(
    fc.oneof(
      word,
      fc.constantFrom('{p}', '{p?}', '{p*}', '{p}-{p}', '{p}.html', 'docs{p*}', '{p?}{p?}'),
    ),
    3,
  ),
  sometimes(
    fc.constantFrom('?id={p}', '?id={p?}', '?q=page+{p}&flag', '?utm_source=mail', '?id=7'),
  ),
).map((source) => {
  let count = 0;
  return source.replaceAll('{p', () => `{p${(count += 1)}`);
});

const expressionPart = fc.oneof(
  word,
  fc.constantFrom(
    '([^/]+)',
    '(.*)',
    '(a|docs)',
    '(?:docs/)?a',
    'docs?',
    '(docs)',
    'x-\\d+',
    '[a-d]+',
  ),
  fc.constantFrom(
    'page\\.html',
    '\\Qpage.\\Ehtml',
    '\\x61',
    'a{1,2}',
    '(?i)DOCS',
    'a|/docs',
    'docsx{0}',
  ),
);
const regexSource = joined(
  fc.constantFrom('^', '^', ''),
  pathOf(expressionPart),
  sometimes(fc.constantFrom('\\?id=(\\d+)', '.id=7', '\\?(.*)', '/?', '.*flag')),
  fc.constantFrom('$', ''),
).chain((body) => fc.constantFrom(body, body, `#${body}#i`));

const source: fc.Arbitrary<PartialRule> = fc.oneof(
  fc.record({ match: fc.constant('exact'), source: joined(pathOf(word), sometimes(query)) }),
  fc.record({
    match: fc.constant('pattern'),
    source: patternSource,
    requirements: fc.constantFrom([], [], [{ name: 'p1', pattern: '[a-z]+' }]),
  }),
  fc.record({ match: fc.constant('prefix'), source: pathOf(word) }),
  fc.record({ match: fc.constant('regex'), source: regexSource, matchQuery: fc.boolean() }),
  fc.record({
    match: fc.constant('contains'),
    source: fc.oneof(pathOf(word), fc.constantFrom('ocs', 'e.ht', 'id=7', 'a?id', 'öp')),
    matchQuery: fc.boolean(),
  }),
);

const condition = fc.constantFrom<Condition[]>(
  { on: 'cookie', name: 'beta', value: '1' },
  { on: 'scheme', value: 'http' },
  { on: 'path', value: '^/docs', regex: true, negate: true },
);
const rarely = fc.constantFrom(false, false, false, true);

export const anyRule: fc.Arbitrary<Rule> = fc
  .tuple(
    source,
    fc.record({
      id: fc.integer({ min: 1, max: 120 }).map(String),
      host: fc.constantFrom(
        '*',
        '*',
        '*',
        'example.com',
        'www.example.com',
        '*.example.com',
        'example.com:8080',
        'example.org',
      ),
      target: fc.oneof(
        joined(pathOf(word), sometimes(query)),
        fc.constantFrom(
          '/$1',
          '/{p1}',
          '/to?from=$1#{p1}',
          'https://example.org$1',
          'https://example.net/$1',
        ),
      ),
      status: fc.constantFrom(301, 301, 302, 308, 410),
      keepQuery: fc.boolean(),
      caseSensitive: rarely,
      strictSlash: rarely,
      enabled: rarely.map((isOff) => !isOff),
      priority: fc.constantFrom(0, 0, 0, 1),
      conditions: fc.oneof(
        { weight: 5, arbitrary: fc.constant([]) },
        fc.array(condition, { maxLength: 1 }),
      ),
    }),
  )
  .map(([what, how]) => makeRule({ ...what, ...how }));

export const anyRequest: fc.Arbitrary<RedirectRequest> = fc.record({
  url: joined(
    fc.constantFrom(
      'https://example.com',
      'http://www.example.com',
      'https://example.com:8080',
      'https://a.b.example.com',
    ),
    pathOf(word, 3),
    query,
  ),
  headers: fc.constantFrom(undefined, new Headers({ cookie: 'beta=1' })),
});

export const anySettings: fc.Arbitrary<MatchSettings> = fc
  .record({
    serveWww: fc.boolean(),
    trackingParameters: fc.constantFrom(DEFAULT_MATCH_SETTINGS.trackingParameters, [], ['id']),
  })
  .map((settings) => ({ ...DEFAULT_MATCH_SETTINGS, ...settings }));

/** Text made of what breaks URL handling. */
export const oddText: fc.Arbitrary<string> = fc.string({
  maxLength: 12,
  unit: fc.oneof(
    fc.constantFrom(
      ...'/\\?#&=%.:@+ \t\n\0${}()[]*^|a1é😀',
      '\ud800',
      '\udc2f',
      '..',
      '%2e',
      '%2F',
      '%5C',
      '%0d%0a',
      '%ED%A0%80',
      '$1',
      '{a}',
      '.example.net',
    ),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
});
