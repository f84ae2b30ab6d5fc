import type { TestServer } from '../../support/server';
import {
  MEGABYTE,
  accessLogThatUnpacksTo,
  gzipOf,
  sendUnfinished,
  sendWhole,
  workbookThatUnpacksTo,
} from './oversized';

type Send = (server: TestServer) => Promise<{ status: number; body: unknown }>;

/** The row of docs/limits.md, the value that it states, a way to exceed it, and the refusal. */
type LimitCase = [row: string, value: string, send: Send, status: number, message: RegExp];

const list = <Item>(length: number, item: (n: number) => Item) =>
  Array.from({ length }, (_, n) => item(n));

/** The body is made only when it is sent, since some are large. */
function call(route: string, body: () => unknown = () => undefined): Send {
  return (server) => sendWhole(server, route.replace(' ', ' /api/v1'), body());
}

function rule(fields: object): Send {
  return call('POST /redirects', () => ({ source: '/a', target: '/b', ...fields }));
}

/** A body that says how large it is, and one that does not. */
function bodyLimit(
  row: string,
  megabytes: number,
  route: string,
  type = 'text/plain',
): LimitCase[] {
  const value = `${megabytes} MB`;
  return [Math.floor(megabytes * MEGABYTE) + 1, undefined].map((declared) => [
    row,
    value,
    (server) => sendUnfinished(server, route, type, declared),
    413,
    new RegExp(` ${value}\\b`),
  ]);
}

const importing = (body: () => unknown) => call('POST /import', body);
const sitemap = (body: () => unknown) => call('PUT /sites/1/sitemap', body);
const batch = (count: number, item: object) =>
  call('POST /test/batch', () => ({ items: list(count, () => item) }));
const expression = (source: string) => rule({ match: 'regex', source });
const page = (fields: object) =>
  call('POST /pages', () => ({ siteId: 1, slug: 'a', title: 'A', ...fields }));
const report = (fields: object) =>
  call('POST /feed/reports', () => ({ id: 'a-report', ...fields }));

export const BODY_LIMITS: LimitCase[] = [
  ...bodyLimit('JSON body', 10, 'POST /api/v1/redirects'),
  ...bodyLimit('Sign-in or set-up form', 0.1, 'POST /api/auth/callback/credentials'),
  ...bodyLimit('Sign-in or set-up form', 0.1, 'POST /api/auth/set-up'),
  ...bodyLimit('Uploaded file', 25, 'POST /api/v1/files?siteId=1&slug=large.bin'),
  ...bodyLimit('Sync body', 50, 'PUT /api/v1/sites/1/content'),
  ...bodyLimit('Sync body', 50, 'PUT /api/v1/sites/1/sitemap'),
  ...bodyLimit('Sync body', 50, 'POST /api/v1/foomo-exports'),
  ...bodyLimit('Imported file', 200, 'POST /api/v1/import'),
  ...bodyLimit('Imported file', 200, 'POST /api/v1/not-found/import'),
  ...bodyLimit('Choices for missing addresses', 25, 'POST /api/v1/not-found/resolve'),
];

function plan(oldUrls: number, newUrls: number): Send {
  const urls = (count: number, folder: string) =>
    new Blob([list(count, (n) => `https://example.com/${folder}/${n}\n`).join('')]);
  return call('POST /plans', () => {
    const form = new FormData();
    form.set('old', urls(oldUrls, 'old'), 'old.txt');
    form.set('new', urls(newUrls, 'new'), 'new.txt');
    return form;
  });
}

// prettier-ignore
export const CONTENT_LIMITS: LimitCase[] = [
  ['Imported rows', '1,000,000', importing(() => '/aa,/b\n'.repeat(5_000_000)), 413, /more than 1,000,000 rows/],
  ['Imported rows', '1,000,000', importing(() => `[${'{"source":"/a","target":"/b"},\n'.repeat(1_100_000)}{}]`), 413, /more than 1,000,000 rows/],
  ['One change', 'heap', importing(() => list(900_000, (n) => `/old-${n},/new-${n}\n`).join('')), 413, /too much at once .* MB of memory/],
  ['Length of a row', '1 MB', importing(() => `/a,/${'b'.repeat(40 * MEGABYTE)}`), 400, /Line 1 is too long/],
  ['Unpacked workbook', '500 MB', importing(() => workbookThatUnpacksTo(501)), 413, /more than 500 MB/],
  ['Server file', '5 MB', importing(() => 'Redirect 301 /a /b\n'.repeat(280_000)), 413, /larger than 5 MB/],
  ['Unpacked list of URLs', '100 MB', sitemap(() => gzipOf(`/${'a'.repeat(1022)}\n`, 2000)), 413, /limit of 100 MB/],
  ['URLs in a list', '1,000,000', sitemap(() => gzipOf('/a/page\n', 99)), 413, /1,000,000 URLs/],
  ['URLs in a list', '1,000,000', sitemap(() => `<urlset>${'<url><loc>/a</loc></url>'.repeat(2_000_000)}</urlset>`), 413, /1,000,000 URLs/],
  ['Synced pages', '200,000', call('PUT /sites/1/content', () => ({ pages: list(900_000, (id) => ({ id, path: `/products/page-${id}` })) })), 422, /200,000 synced pages/],
  ['Synced pages', '200,000', sitemap(() => list(200_001, (n) => `/${n}\n`).join('')), 413, /200,000 synced pages/],
  ['Unpacked access log', '2,000 MB', call('POST /not-found/import', () => accessLogThatUnpacksTo(2001)), 413, /limit of 2,?000 MB/],
  ...bodyLimit('Files of a plan', 100, 'POST /api/v1/plans', 'multipart/form-data; boundary=part'),
  ['Old URLs in a plan', '100,000', plan(100_001, 1), 413, /up to 100,000 old URLs/],
  ['New URLs in a plan', '200,000', plan(1, 200_001), 422, /up to 200,000 new URLs/],

  ['Source', '2,048', rule({ source: `/${'a'.repeat(2048)}` }), 422, /source: Use at most 2,048/],
  ['Target', '8,192', rule({ target: `/${'a'.repeat(8192)}` }), 422, /target: Use at most 8,192/],
  ['Expression', '5,000', expression('^/a{1000}b{1000}c{1000}d{1000}e{1000}f{1000}'), 422, /expression is too large/],
  ['Expression', '5,000', expression('^/((a{1000}){1000}){1000}'), 422, /expression is too large/],
  ['Expression', '5,000', expression(`^/${'\\pL{1000}'.repeat(220)}`), 422, /expression is too large/],
  ['Placeholders', '50', rule({ match: 'pattern', source: list(51, (n) => `/{p${n}}`).join('') }), 422, /at most 50 placeholders/],
  ['Conditions', '50', rule({ conditions: list(51, () => ({ on: 'method', value: 'GET' })) }), 422, /at most 50 conditions/],
  ['Requirements', '50', rule({ requirements: list(51, () => ({ name: 'a' })) }), 422, /at most 50 requirements/],
  ['Description', '2,000', rule({ description: 'a'.repeat(2001) }), 422, /at most 2,000 characters/],
  ['Tags', '20', rule({ tags: list(21, String) }), 422, /at most 20 tags/],
  ['Short link key', '100', call('POST /short-links', () => ({ key: 'a'.repeat(101), target: '/b' })), 422, /at most 100 characters/],
  ['Slug', '255', page({ slug: 'a'.repeat(256) }), 422, /at most 255 characters/],
  ['Body of a page', '500,000', page({ body: 'a'.repeat(500_001) }), 422, /at most 500,000 characters/],
  ['Password', '500', call('POST /users', () => ({ email: 'editor@example.com', role: 'editor', password: 'a'.repeat(501) })), 422, /at most 500 characters/],

  ['Addresses in a test', '10,000', batch(10_001, { url: '/a' }), 422, /at most 10,000 addresses/],
  // Far too many, and each with a fault of its own.
  ['Addresses in a test', '10,000', batch(700_000, { path: '/a' }), 422, /at most 10,000 addresses/],
  ['Addresses to suggest pages for', '10,000', call('POST /suggestions', () => ({ siteId: '1', urls: list(10_001, () => '/a') })), 422, /at most 10,000 addresses/],
  ['Tested address', '32,768', call('POST /test', () => ({ url: `/${'a'.repeat(32_768)}` })), 422, /32,768/],
  ['Page of a list', '1,000', call('GET /redirects?pageSize=1001'), 422, /pageSize: .*1,?000/],
  ['Sums in a report', '2,000', report({ hits: list(2001, () => ({ ruleId: '1', people: 1, crawlers: 0, lastHitAt: 0 })) }), 422, /hits: .*2,?000/],
];
