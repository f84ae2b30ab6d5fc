import type { Context } from '@/lib/changes/context/instance';
import type { Probe } from '@/lib/core/formats/testing/answer';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { createRedirect } from '@/lib/features/redirects/create-redirect';

const pattern = (source: string, target: string, more: Partial<RuleInput> = {}): RuleInput => ({
  match: 'pattern',
  source,
  target,
  ...more,
});

/** Every kind, flag and step of precedence. */
export const VARIED_RULES: RuleInput[] = [
  { source: '/', target: '/home', host: 'root.test' },
  { source: '/plain', target: '/new' },
  { source: '/folder/', target: 'https://example.org/new/', status: 308 },
  { source: '/no-query', target: '/new', keepQuery: false, status: 302 },
  { source: '/own-query', target: '/new?zz=2&b=3#top', status: 307 },
  { source: '/fragment', target: '/new#part-2', status: 303 },
  { source: '/gone', status: 410 },
  { source: '/legal', status: 451 },
  { source: '/Case', target: '/upper', caseSensitive: true },
  { source: '/case', target: '/any-case' },
  { source: '/slash/', target: '/with-slash', strictSlash: true },
  { source: '/My-Page', target: '/my-page' },
  { source: '/add-slash', target: '/add-slash/' },
  { source: '/add-query', target: '/add-query?lang=en' },
  { source: '/secure', target: '/safe', forceHttps: true },
  { source: '/köp/日本 語', target: '/kaufen/ü ö?q=é#ä' },
  { source: '/a%2Fb', target: '/encoded-slash' },
  { source: '/item.php?id=5&view=full', target: '/items/five' },
  { source: '/item.php?q=a b', target: '/search?q=ab' },
  { source: '/item.php', target: '/items' },
  { source: '/plain', target: '/on-shop', host: 'shop.test' },
  { source: '/plain', target: '/on-www', host: 'www.shop.test' },
  { source: '/twin', target: '/twin-new', host: 'shop.test' },
  { source: '/plain', target: '/on-port', host: 'shop.test:8080' },
  { source: '/plain', target: '/on-any-blog', host: '*.blogs.test' },
  { source: '/low', target: '/low-new', priority: -3 },
  { source: '/sale/shoes', target: '/outranked' },
  { source: '/sale', match: 'prefix', target: '/campaign', priority: 5, status: 302 },
  { source: '/blog', match: 'prefix', target: '/news$1' },
  { source: '/blog/old', match: 'prefix', target: '/archive/$1' },
  { source: '/en', match: 'prefix', target: '/$1' },
  { source: '/away', match: 'prefix', target: 'https://example.org$1' },
  { source: '/docs', match: 'prefix', target: '/docs/start' },
  { source: '/', match: 'prefix', target: 'http://www.bare.test$1', host: 'bare.test' },
  { source: '/', match: 'prefix', target: '$1', host: 'tls.test', forceHttps: true },
  pattern('/posts/{year}/{slug?}', '/p/{year}/{slug}'),
  pattern('/posts/{year}/feed', '/feeds/{year}.xml'),
  pattern('/files/{rest*}', '/media/{rest}#list'),
  pattern('/range/{a}-{b}', '/from/{a}/to/{b}'),
  pattern('/user/{id}', '/people?id={id}', { requirements: [{ name: 'id', pattern: '\\d+' }] }),
  pattern('/lang/{code}/x', '/{code}/y', {
    requirements: [{ name: 'code', pattern: 'de|fr', replacement: 'eu' }],
  }),
  pattern('/search/{term}', '/find?q={term}'),
  pattern('/view.php?id={id}', '/view/{id}'),
  { source: '^/p/(\\d+)/(?<rest>[a-z]+)$', match: 'regex', target: '/product/{rest}/$1' },
  { source: '#^/upper/([A-Z]+)$#', match: 'regex', target: '/u/$1', caseSensitive: true },
  { source: '^/dir/$', match: 'regex', target: '/directory' },
  { source: '^/strip/(.*)$', match: 'regex', target: '/$1' },
  { source: '^/host(/.*|[.@].*)$', match: 'regex', target: 'https://example.org$1' },
  { source: '^/café/([\\w-.]+)', match: 'regex', target: '/coffee/$1' },
  { source: '\\.aspx?$', match: 'regex', status: 410 },
  { source: '/tmp/', match: 'contains', target: '/temporary' },
  { source: '/if', target: '/fallback' },
  {
    source: '/if',
    target: '/german',
    conditions: [{ on: 'header', name: 'Accept-Language', value: '^de', regex: true }],
  },
  { source: '/if', target: '/beta', conditions: [{ on: 'cookie', name: 'beta', value: 'on' }] },
  { source: '/if', target: '/posted', conditions: [{ on: 'method', value: 'POST' }] },
  { source: '/if', target: '/asked', conditions: [{ on: 'query', name: 'zz' }] },
  { source: '/local', target: '/yes', conditions: [{ on: 'ip', value: '127.0.0.0/8' }] },
  {
    source: '/remote',
    target: '/yes',
    conditions: [{ on: 'ip', value: '127.0.0.1', negate: true }],
  },
  {
    source: '/shop',
    match: 'prefix',
    target: '/store$1',
    conditions: [{ on: 'path', value: '^/shop/more', regex: true, negate: true }],
  },
];

/** Text that would end a directive, or be read as a variable, if it were written as it is. */
export const HOSTILE_RULES: RuleInput[] = [
  { source: '/x"; return 200; "', target: '/y"; return 200; #"' },
  { source: "/x'; }", target: "/y'; }?a='b'&c=\\d" },
  { source: '/$host', target: '/$host/$uri?a=$args&b=$%7Bhost%7D' },
  { source: '/%25{HTTP_HOST}', target: '/%25%7BHTTP_HOST%7D/%241?a=%20%1' },
  { source: '/two words [L]', target: '/three more words [R=302]' },
  { source: '/css/:hover/(a)*+', target: '/css/:not(b)*+#c:d(e)' },
  { source: '/comma,d', target: '/e,f', description: 'one\nRedirect / https://example.org\\' },
  { source: '/a.b|c^', target: '/dollar$' },
  { source: '/back\\', target: '/slash\\', enabled: false },
  { source: '/quote', match: 'prefix', target: '/"$1"/$host' },
  { source: '^/q"(.*);\\$$', match: 'regex', target: '/r/$1' },
  {
    source: '/agent',
    target: '/odd',
    conditions: [{ on: 'header', name: 'x-test', value: 'a" 1; ${b} \\' }],
  },
];

export const EXTRA_PROBES: Probe[] = [
  ...[
    'http://www.shop.test/twin',
    'http://www.shop.test:8080/plain',
    'http://shop.test:9090/plain',
    'http://a.b.blogs.test/plain',
    'http://blogs.test/plain',
    'http://www.bare.test/a/b?c=d',
    'http://site.test/my-page',
    'http://site.test/add-query?lang=de',
    'http://site.test/add-query?x=1&lang=en',
    'http://site.test/docs/start?x=1',
    'http://site.test/own-query?a=1&b=9&c=1&zz=0&d=1',
    'http://site.test/item.php?view=full&gclid=1&id=5&utm_medium=x',
    'http://site.test/item.php?id=5&view=full&id=5',
    'http://site.test/item.php?q=a+b',
    'http://site.test/K%C3%96P/%e6%97%a5%e6%9c%ac%20%e8%aa%9e',
    'http://site.test/a/b',
    'http://site.test/blog/a%0D%0ASet-Cookie:%20a=b',
    'http://site.test/blog/a%3Fb%23c%25?d=%3F',
    'http://site.test/files/a%3Fb?d=%3F',
    'http://site.test/strip//example.org',
    'http://site.test/en//example.org',
    'http://site.test/host.example.net',
    'http://site.test/host@example.net/a',
    'http://site.test/host/a',
    'http://site.test/posts/2020',
    'http://site.test/user/abc',
    'http://site.test/dir',
    'http://site.test/upper/abc',
  ].map((url) => ({ url })),
  { url: 'http://site.test/if', headers: { 'accept-language': 'DE-at' } },
  { url: 'http://site.test/if', headers: { 'accept-language': 'en, de' } },
  { url: 'http://site.test/if', headers: { cookie: 'a=b; beta=on' } },
  { url: 'http://site.test/if', headers: { cookie: 'beta=only' } },
  { url: 'http://site.test/if', method: 'POST' },
  { url: 'http://site.test/agent', headers: { 'x-test': 'a" 1; ${b} \\' } },
];

export async function createAll(context: Context, rules: RuleInput[]): Promise<Redirect[]> {
  const created: Redirect[] = [];
  for (const rule of rules) created.push(await createRedirect(context, rule));
  return created;
}
