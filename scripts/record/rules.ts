import type { Visitor } from '@/lib/testing/releases/recording';

interface Sample {
  rule: Record<string, unknown>;
  /** A path is asked of https://example.com. */
  visits: (string | Visitor)[];
}

const sample = (rule: Sample['rule'], ...visits: Sample['visits']): Sample => ({ rule, visits });

/** A redirect with this condition, a visitor who meets it, and one who does not. */
function conditional(path: string, condition: object, visitor: Partial<Visitor>): Sample {
  const url = `https://example.com${path}`;
  const rule = { source: path, target: `${path}-met`, status: 302, conditions: [condition] };
  return sample(rule, { url, ...visitor }, url);
}

/** Every kind, status, field and condition. Schedules lie far from any day on which tests run. */
export const SAMPLES: Sample[] = [
  sample(
    {
      host: 'example.com',
      source: '/über uns',
      target: '/about?from=old#team',
      protected: true,
      description: 'Two lines,\nwith "quotes", a \\ and 🦀',
      tags: ['print', 'größe'],
    },
    '/%C3%BCber%20uns?a=1',
    'https://www.example.com/%C3%9Cber%20Uns/',
    'https://example.org/%C3%BCber%20uns',
  ),
  sample(
    { source: '/Strict/', target: '/strict-met', caseSensitive: true, strictSlash: true },
    '/Strict/',
    '/Strict',
    '/strict/',
  ),
  sample(
    { source: '/item.php?id=7', target: '/items/7', keepQuery: false, status: 308 },
    '/item.php?id=7&campaign=mail',
    '/item.php?id=7&page=2',
  ),
  sample(
    {
      source: '/archive/{year}/{slug}/{rest*}',
      match: 'pattern',
      target: '/journal/{year}/{slug}/{rest}',
      requirements: [
        { name: 'year', pattern: '\\d{4}' },
        { name: 'slug', replacement: 'post' },
      ],
    },
    '/archive/2020/hello/a/b',
    '/archive/last/hello',
  ),
  sample(
    { host: '*.example.net', source: '/help', match: 'prefix', target: 'https://example.org/d$1' },
    'https://eu.example.net/help/a/b?x=1',
    'https://eu.example.net/helper',
  ),
  sample(
    { source: '^/p/(?<id>\\d+)$', match: 'regex', target: '/posts/{id}', status: 307 },
    '/p/12',
    '/p/13',
  ),
  sample({ source: '/p/13', target: '/outranked', priority: -5 }),
  sample({ source: '/forum/', match: 'contains', status: 410 }, '/en/forum/1'),
  sample({ source: '/hidden', status: 404, countHits: false }, '/hidden'),
  sample({ source: '/withheld', status: 451 }, '/withheld'),
  sample(
    { host: 'example.com:8080', source: '/form', target: '/sent', status: 303, forceHttps: true },
    'http://example.com:8080/form',
  ),
  sample({ source: '/disabled', target: '/never', enabled: false }, '/disabled'),
  sample({ source: '/ended', target: '/never', endsAt: '2020-01-01T00:00:00Z' }, '/ended'),
  sample({ source: '/later', target: '/never', startsAt: '2200-01-01T00:00:00+01:00' }, '/later'),
  sample(
    {
      source: '/running',
      target: '/offer',
      startsAt: '2020-01-01T00:00:00Z',
      endsAt: '2200-01-01T00:00:00Z',
    },
    '/running',
  ),
  sample({ source: '/chain/1', target: '/chain/2' }, '/chain/1'),
  sample({ source: '/chain/2', target: '/chain/3' }),
  sample({ source: '^/checkout', match: 'regex', target: '/pay' }, '/checkout/1', '/checkouts'),
  conditional(
    '/if-header',
    { on: 'header', name: 'Accept-Language', value: '^de', regex: true },
    { headers: { 'accept-language': 'de-CH' } },
  ),
  conditional(
    '/if-cookie',
    { on: 'cookie', name: 'plan', value: 'Pro', caseSensitive: true },
    { headers: { cookie: 'plan=Pro' } },
  ),
  conditional(
    '/if-query',
    { on: 'query', name: 'preview' },
    { url: 'https://example.com/if-query?preview=1' },
  ),
  conditional('/if-method', { on: 'method', value: 'GET', negate: true }, { method: 'POST' }),
  conditional(
    '/if-scheme',
    { on: 'scheme', value: 'http' },
    { url: 'http://example.com/if-scheme' },
  ),
  conditional(
    '/if-path',
    { on: 'path', value: '/$', regex: true },
    { url: 'https://example.com/if-path/' },
  ),
  conditional('/if-ip', { on: 'ip', value: '192.0.2.0/24' }, { ip: '192.0.2.9' }),
];
