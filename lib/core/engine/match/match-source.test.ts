import { describe, expect, it } from 'vitest';
import type { PartialRule } from '@/lib/testing/cases';
import { contextOf, locationOf } from '../testing/context';

type Row = [source: string, target: string, request: string, location: string | null];

function check(fields: Partial<PartialRule>, rows: Row[]): void {
  it.each(rows)('%s to %s sends %s to %s', (source, target, request, location) => {
    expect(locationOf(contextOf([{ ...fields, source, target }]), request)).toBe(location);
  });
}

describe('exact', () => {
  check({}, [
    ['/c#', '/b', '/c%23', '/b'],
    ['/100%', '/b', '/100%25', '/b'],
    ['/a?', '/b', '/a?x=1', '/b?x=1'],
    ['/a%2Fb', '/b', '/a/b', null],
    ['/a%2Fb', '/b', '/a%252Fb', null],
    ['/köp', '/b', '/KO%CC%88P', '/b'],
    ['/οδος', '/b', '/ΟΔΟΣ', '/b'],
    ['/a', '/b', '/x/../a', '/b'],
    ['/a', '/50% off#à', '/a', '/50%25%20off#%C3%A0'],
    ['/a', '/b', "/a?q='%zz'&&r", "/b?q='%zz'&&r"],
    ['/a?q=x+y/z', '/b', '/a?q=x%20y%2Fz', '/b'],
    ['/a?x=1&x=2', '/b', '/a?x=2&x=1', '/b'],
    ['/a?x=1', '/b', '/a?x=1&x=1', null],
    ['/a?utm_source=mail', '/b', '/a?utm_medium=x&utm_source=mail&_rsc=1', '/b?utm_medium=x'],
    ['/a?utm_source=mail', '/b', '/a?utm_source=web', null],
  ]);
});

describe('pattern', () => {
  check({ match: 'pattern' }, [
    ['/docs/{rest*}', '/help/{rest}', '/DOCS/A/b/', '/help/A/b/'],
    ['/docs/{rest*}', '/help/{rest}', '/docs', '/help'],
    ['/a/{rest*}/z', '/b/{rest}/z', '/a/z', '/b/z'],
    ['/p/{x}', '/q/{x}', '/p/a%2Fb/', '/q/a%2Fb'],
    ['/p/{a}2{b}', '/q/{a}/{b}', '/p/x%2Fy', null],
    ['/p/{a}-{b}', '/q/{b}/{a}', '/p/e%CC%81-%2b', '/q/%2b/e%CC%81'],
    ['/p/{a}-{b}', '/q/{b}/{a}', '/p/%CC%81-e%CC%81', '/q/e%CC%81/%CC%81'],
    ['/p/{a}-{b}', '/q/{a}/{b}', '/p/..-admin', null],
    ['/p/{x}', '/q?term={x}', '/p/a+b&c=d', '/q?term=a%2Bb%26c%3Dd'],
    ['/p?term={x}', '/q/{x}', '/p?term=a+b?', '/q/a%20b%3F'],
    ['/p?page={n?}', '/q/{n}', '/p', '/q'],
    ['/{lang?}', 'https://example.org/{lang}', '/', 'https://example.org/'],
    ['/{a}-{b}-{c}-{d}/{e*}/{f*}.x', '/q', `/${'-'.repeat(50)}/.x/y`, null],
  ]);
  check({ match: 'pattern', requirements: [{ name: 'id', pattern: '^(\\d+)$' }] }, [
    ['/p/{id}-{slug}', '/q/{slug}/{id}', '/p/12-my-post', '/q/my-post/12'],
    ['/p/{id?}/{slug?}', '/q/{slug}', '/p/post', '/q/post'],
    ['/p/{id}-{slug}', '/q', '/p/x12-post', null],
  ]);
});

describe('prefix', () => {
  check({ match: 'prefix' }, [
    ['/köp/', '/shop$1', '/K%C3%96P/Hat/', '/shop/Hat/'],
    ['/blog/', '/news/$1', '/blog/a', '/news/a'],
    ['/blog/', '/news$1', '/blog', '/news'],
  ]);
  check({ match: 'prefix', strictSlash: true }, [['/blog/', '/news$1', '/blog', null]]);
});

describe('regex', () => {
  check({ match: 'regex' }, [
    ['^/p/(?<id>\\d+)$', '/q/{id}', '/P/1/', '/q/1'],
    ['^/p/(.*)$', '/q/$1', '/p/A/', '/q/A/'],
    ['^/p/$', '/q', '/p', '/q'],
    ['^/a%20(ö)$', '/q/$1', '/a%20%C3%B6', '/q/%C3%B6'],
    ['^/p/(.*)$', '/q/$1', '/p/%0D%0A%3F%23%25', '/q/%0D%0A%3F%23%25'],
    ['^/(a+)+$', '/q', `/${'a'.repeat(50)}b`, null],
  ]);
  check({ match: 'regex', caseSensitive: true, strictSlash: true }, [
    ['^/p$', '/q', '/p/', null],
    ['^/p$', '/q', '/P', null],
    ['#^/p$#i', '/q', '/P', '/q'],
    ['/\\/p\\/(\\d)/i', '/q$1', '/P/1', '/q1'],
    ['/blog/', '/q', '/weblog', null],
    ['^/p/(a/)?b.html', '/q/$1b', '/p/b-html5', '/q/b'],
  ]);
  check({ match: 'regex', matchQuery: true, keepQuery: false }, [
    ['^/p\\?id=(.*)$', '/q/$1', '/p?id=7&gclid=1', '/q/7'],
    ['^/p\\?id=7', '/q', '/p%3Fid=7', null],
    ['^/p\\?(.*)', '/q?$1', '/p?a=1%262&b=+', '/q?a=1%262&b=+'],
    ['^/p(.*)', '/q$1', '/p/x?a=1', '/q/x?a=1'],
  ]);
});

describe('contains', () => {
  check({ match: 'contains' }, [
    ['/Blog/', '/q', '/en/blog', '/q'],
    ['/blog/', '/q', '/en/blogs', null],
    ['blog', '/q', '/p?blog', null],
  ]);
  check({ match: 'contains', matchQuery: true }, [['p?id=', '/q', '/p?id=1', '/q?id=1']]);
});
