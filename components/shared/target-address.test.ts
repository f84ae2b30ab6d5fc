import { expect, test } from 'vitest';
import { targetAddress, targetText, type TargetedRule } from './target-address';

const OWN_ORIGIN = 'http://localhost:3000';

test.each<[Partial<TargetedRule>, string | null]>([
  [{ target: '/new?a=1#top' }, 'http://localhost:3000/new?a=1#top'],
  [{ target: '/new', host: 'localhost' }, 'http://localhost:3000/new'],
  [{ target: '/new', host: 'example.com:8443' }, 'https://example.com:8443/new'],
  [{ target: '/new', host: '*.example.com' }, null],
  [{ target: 'http://example.org/x', host: '*.example.com' }, 'http://example.org/x'],
  [{ target: 'http://example.org/x', forceHttps: true }, 'https://example.org/x'],
  [{ target: '/price-$5' }, 'http://localhost:3000/price-$5'],
  [{ target: '/docs$1', match: 'prefix' }, null],
  [{ target: '/blog/{slug}', match: 'pattern' }, null],
  [{ target: '/blog', match: 'pattern' }, 'http://localhost:3000/blog'],
  [{ target: 'page:12' }, null],
  [{ target: null }, null],
])('the target of %o is the address %s', (fields, address) => {
  const rule: TargetedRule = {
    host: '*',
    match: 'exact',
    target: null,
    forceHttps: false,
    ...fields,
  };
  expect(targetAddress(rule, OWN_ORIGIN)).toBe(address);
});

test.each([
  ['shop.example', 'https://shop.example/tea?a=1', '/tea?a=1', 'https://shop.example/tea?a=1'],
  ['*', 'https://localhost/tea', 'localhost/tea', 'http://localhost:3000/tea'],
  ['*', null, 'page:12', null],
])('on %s, a page at %s reads %s and links to %s', (host, targetUrl, text, address) => {
  const rule = { host, match: 'exact', target: 'page:12', forceHttps: false, targetUrl } as const;
  expect(targetText(rule)).toBe(text);
  expect(targetAddress(rule, 'http://localhost:3000')).toBe(address);
});
