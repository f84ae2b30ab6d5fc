import { describe, expect, it } from 'vitest';
import { ContentIndex } from '@/lib/core/runtime/content-index';
import type { PartialRule } from '@/lib/testing/cases';
import type { MatchContext } from '../lookup/context';
import { contextOf, locationOf, NOW, SITE } from '../testing/context';
import { resolve, trace } from './resolve';

const at = (path: string): { url: string } => ({ url: SITE + path });

describe('chains', () => {
  const chainOf = (length: number): PartialRule[] =>
    Array.from({ length }, (_, n) => ({ source: `/${n}`, target: `/${n + 1}` }));

  it('follows 20 hops, and no more', () => {
    expect(locationOf(contextOf(chainOf(20)), '/0')).toBe('/20');
    expect(trace(contextOf(chainOf(21)), at('/0'), NOW)).toMatchObject({
      answer: null,
      end: 'loop',
    });
  });

  it('gives up on a loop that multiplies the path', () => {
    const context = contextOf([{ match: 'regex', source: '^/(.*)', target: '/$1$1$1$1$1$1' }]);
    expect(trace(context, at('/a'), NOW).end).toBe('loop');
  });

  it.each<[Partial<PartialRule>]>([
    [{ status: 302 }],
    [{ status: 410, target: null }],
    [{ endsAt: '2040-01-01T00:00:00Z' }],
    [{ conditions: [{ on: 'scheme', value: 'https' }] }],
  ])('traces past, but does not flatten through, a rule with %j', (second) => {
    const context = contextOf([
      { source: '/a', target: '/b' },
      { source: '/b', target: '/c', ...second },
    ]);
    const { answer, hops } = trace(context, at('/a'), NOW);
    expect(answer).toMatchObject({
      location: `${SITE}/b`,
      passed: [{ id: '1' }],
      conditional: false,
    });
    expect(hops.map(({ url }) => url)).toEqual([`${SITE}/a`, `${SITE}/b`]);
  });

  it('counts every rule passed, and keeps the last fragment given', () => {
    const context = contextOf([
      { source: '/a', target: '/b#one' },
      { source: '/b', target: '/c#two' },
      { source: '/c', target: '/d' },
    ]);
    expect(resolve(context, at('/a'), NOW)?.passed.map(({ id }) => id)).toEqual(['1', '2', '3']);
    expect(locationOf(context, '/a')).toBe('/d#two');
  });

  it('still finds loops when flattening is off', () => {
    const settings = { flattenChains: false };
    expect(locationOf(contextOf(chainOf(2), settings), '/0')).toBe('/1');
    expect(
      locationOf(contextOf([...chainOf(2), { source: '/2', target: '/0' }], settings), '/0'),
    ).toBeNull();
  });

  it('flattens onto our own sites, but onto a host that a rule names only looks for loops', () => {
    const context = contextOf([
      { source: '/a', target: 'https://example.org/b' },
      { source: '/b', target: '/c', host: 'example.org' },
    ]);
    const content = new ContentIndex();
    content.putSite({ id: '1', host: 'example.org' });
    expect(locationOf(context, '/a')).toBe('https://example.org/b');
    expect(trace(context, at('/a'), NOW).hops).toHaveLength(2);
    expect(locationOf({ ...context, content }, '/a')).toBe('https://example.org/c');
  });

  it('follows a 303 with GET', () => {
    const context = contextOf([
      { source: '/a', target: '/b', status: 303 },
      { source: '/b', target: '/c', conditions: [{ on: 'method', value: 'POST' }] },
    ]);
    expect(resolve(context, { ...at('/a'), method: 'POST' }, NOW)?.location).toBe(`${SITE}/b`);
  });
});

it('marks an answer as conditional when a higher rule failed its condition, on any hop', () => {
  const context = contextOf([
    { source: '/a', target: '/b' },
    { source: '/b', target: '/beta', conditions: [{ on: 'cookie', name: 'beta' }] },
    { source: '/b', target: '/c' },
  ]);
  for (const path of ['/a', '/b']) {
    expect(resolve(context, at(path), NOW)).toMatchObject({
      location: `${SITE}/c`,
      conditional: true,
    });
  }
});

it('ranks hosts from the closest to the widest', () => {
  const hosts = [
    'www.shop.example.com:8080',
    'www.shop.example.com',
    'shop.example.com',
    '*.shop.example.com',
    '*.example.com',
    '*',
  ];
  hosts.forEach((host, rank) => {
    const rules = hosts
      .slice(rank)
      .reverse()
      .map((name) => ({ host: name, source: '/a', target: '/b' }));
    const request = { url: 'http://WWW.shop.example.com:8080/a' };
    expect(resolve(contextOf(rules), request, NOW)?.rule.host).toBe(host);
  });
});

it('serves a rule marked as a loop only to the integrity check', () => {
  const context = contextOf([{ source: '/a', target: '/b', integrity: 'loop' }]);
  expect(locationOf(context, '/a')).toBeNull();
  expect(locationOf({ ...context, ignoreIntegrity: true }, '/a')).toBe('/b');
});

it('lets only automatic rules fire on a restricted path', () => {
  const rule: PartialRule = { match: 'contains', source: 'min', target: '/b' };
  const settings = { restrictedSources: ['/admin/*'] };
  expect(locationOf(contextOf([rule], settings), '/%41dmin')).toBeNull();
  expect(locationOf(contextOf([rule], settings), '/mint')).toBe('/b');
  expect(locationOf(contextOf([{ ...rule, creationType: 'automatic' }], settings), '/admin')).toBe(
    '/b',
  );
});

it.each([
  ['add', '/b?x=1', '/b/?x=1'],
  ['add', '/v1.2', '/v1.2/'],
  ['add', '/b.pdf', '/b.pdf'],
  ['add', 'https://example.org/b', 'https://example.org/b'],
  ['remove', '/b/#top', '/b#top'],
  ['remove', '/', '/'],
] as const)(
  'with trailing slashes set to %s, sends %s to %s',
  (trailingSlash, target, location) => {
    expect(locationOf(contextOf([{ source: '/a', target }], { trailingSlash }), '/a')).toBe(
      location,
    );
  },
);

describe('page targets', () => {
  const content = new ContentIndex();
  const { host } = new URL(SITE);
  content.put({ reference: 'page:1', host, path: '/about', external: false });
  content.put({ reference: 'page:2', host, path: '/news/:year/:slug', external: false });
  const withPages = (...rules: PartialRule[]): MatchContext => ({
    ...contextOf(rules),
    content,
  });

  it('adds the query and fragment of the target', () => {
    expect(locationOf(withPages({ source: '/a', target: 'page:1?x=1#team' }), '/a?y=2')).toBe(
      '/about?x=1&y=2#team',
    );
  });

  it('fills the named segments of the page from a pattern', () => {
    const context = withPages({
      match: 'pattern',
      source: '/blog/{year}/{slug?}',
      target: 'page:2',
    });
    expect(locationOf(context, '/blog/2020/Hello')).toBe('/news/2020/Hello');
    expect(locationOf(context, '/blog/2020')).toBe('/news/2020');
  });

  it('tries the next rule when the page is gone', () => {
    const context = withPages({ source: '/a', target: 'page:9' }, { source: '/a', target: '/b' });
    expect(locationOf(context, '/a')).toBe('/b');
  });
});
