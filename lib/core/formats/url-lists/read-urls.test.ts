import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readUrls } from './read-urls';

const URLS = ['https://example.com/a,b', 'https://example.com/köp?x=1&y=2'];
const SITEMAP = `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:image="urn:image">
  <url><loc><![CDATA[${URLS[0]}]]></loc><image:image><image:loc>https://example.com/a.png</image:loc></image:image></url>
  <url><loc>
    https://example.com/köp?x=1&amp;y=2
  </loc><lastmod>2030-01-31</lastmod></url>
</urlset>`;

const read = (content: string | Uint8Array) =>
  readUrls(new Blob([typeof content === 'string' ? content : new Uint8Array(content)]));

it.each([
  ['a sitemap', SITEMAP],
  ['a gzipped one', gzipSync(SITEMAP)],
  ['one after empty lines', `\uFEFF\n\n${SITEMAP}`],
  ['one in UTF-16', Buffer.from(`\uFEFF${SITEMAP}`, 'utf16le')],
  ['one with prefixes', SITEMAP.replace(/<(\/?)(urlset|url|loc)\b/g, '<$1s:$2')],
  ['a list', `# Pages\r\n${URLS.join('\r\n\r\n')}`],
  ['a list under a heading', `URL\n${URLS.join('\n')}`],
  ['a list in Windows-1252', Buffer.from(URLS.join('\n'), 'latin1')],
  ['a table', `Title;Address\nA;${URLS[0]}\nB;${URLS[1]}`],
  ['a table without a header', `"${URLS[0]}",200\n${URLS[1]},200`],
])('reads %s', async (_name, content) => {
  expect((await read(content)).urls).toEqual(URLS);
});

it('tells an index from a sitemap', async () => {
  const index =
    '<sitemapindex><sitemap><loc>https://example.com/1.xml</loc></sitemap></sitemapindex>';
  expect(await read(index)).toMatchObject({
    format: 'sitemap-index',
    urls: ['https://example.com/1.xml'],
  });
});

it.each([
  ['', 'empty'],
  [SITEMAP.slice(0, -20), 'cut short'],
  [gzipSync(SITEMAP).subarray(0, 60), 'damaged'],
  ['<!DOCTYPE html><html></html>', 'not a sitemap'],
  [
    '<!DOCTYPE urlset [<!ENTITY a "b">]><urlset><url><loc>&a;</loc></url></urlset>',
    'undefined entity',
  ],
  ['%PDF-1.7', 'no URLs'],
  ['just some words', 'no URLs'],
])('refuses a file that it cannot trust, naming the cause (%#)', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

it('stops unpacking at the limit', async () => {
  const member = gzipSync(Buffer.alloc(1024 * 1024, '/a\n'));
  await expect(read(Buffer.concat(Array(101).fill(member)))).rejects.toMatchObject({
    code: 'too_large',
  });
});

const OLD = 'https://example.com/old';
const zip = (files: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

it.each([
  ['in English', `URL,Last crawled\n${OLD},2024-02-01\n${OLD}2,1970-01-01`],
  ['in another language', `URL;Viimeksi indeksoitu\n${OLD};2024-02-01\n${OLD}2;2024-02-02`],
  ['saved by Excel', `URL;Zuletzt gecrawlt\n${OLD};01.02.2024\n${OLD}2;N/A`],
  [
    'as its zip file',
    zip({
      'Chart.csv': 'Date,Affected pages\n2024-02-01,2',
      'Metadata.csv': 'Property,Value\nSitemap,https://example.com/sitemap.xml',
      'Table.csv': `URL,Last crawled\n${OLD},2024-02-01\n${OLD}2,2024-02-02`,
      '__MACOSX/._Table.csv': '\0\0\0\0',
    }),
  ],
])("reads Search Console's export %s", async (_name, content) => {
  expect(await read(content)).toMatchObject({
    format: 'search-console',
    entries: [{ url: OLD, line: 2, lastSeenAt: '2024-02-01T00:00:00.000Z' }, { url: `${OLD}2` }],
    unreadable: { count: 0 },
  });
});

it('leaves out a date that could be read in two ways, or that means never', async () => {
  const { entries } = await read(`URL,Last crawled\n${OLD},01/02/2024\n${OLD}2,1970-01-01`);
  expect(entries.map(({ lastSeenAt }) => lastSeenAt)).toEqual([undefined, undefined]);
});

it("reads a crawl's statuses, under its title", async () => {
  const crawl = `"Response Codes - All"
"Address","Content Type","Status Code","Status","Inlinks","Redirect URL"
"${OLD}","text/html","404","Not Found","200",""
"${OLD}2","text/html","301","Moved Permanently","404","https://example.com/new"
"${OLD}3","","","Blocked by robots.txt","1",""`;
  expect(await read(crawl)).toMatchObject({
    format: 'screaming-frog',
    urls: [OLD, `${OLD}2`, `${OLD}3`],
    entries: [{ status: 404, line: 3 }, { status: 301 }, { status: 0 }],
  });
});

it.each([
  'Type,Source,Destination,Anchor,Status Code',
  'Type,From,To,Anchor Text,Status Code',
  'Typ,Quelle,Ziel,Ankertext,Status-Code',
])('takes the destination of a link as the URL, under %s', async (header) => {
  expect(await read(`${header}\nHyperlink,https://example.com/?a=1,${OLD},Old,404`)).toMatchObject({
    format: 'screaming-frog-inlinks',
    entries: [{ url: OLD, status: 404, referrer: 'https://example.com/' }],
  });
});

it('takes the sources of a list of redirects, and the hits of a report', async () => {
  expect((await read('source,destination,status\n/a,/b,301\n/c,,410')).urls).toEqual(['/a', '/c']);
  expect((await read('Referrer;Page;Hits\nhttps://example.org/;/a;1.404')).entries).toEqual([
    { url: '/a', line: 2, hits: 1404, referrer: 'https://example.org/' },
  ]);
});

it.each([
  ['old-page\n/a\nno URL\nexample.com/b\n/c /d', [1, 3, 5]],
  ['URL,Hits\n/a,1\nold,2\nexample.com/b,3\n/c,d,4\n"/e,5\n,6', [3, 5, 6, 7]],
])('names each line that it cannot read (%#)', async (content, lines) => {
  const { urls, unreadable } = await read(content);
  expect(urls).toEqual(['/a', 'https://example.com/b']);
  expect(unreadable.examples.map(({ line }) => line)).toEqual(lines);
});

it('reads numbers as spreadsheets write them, and statuses that few rows have', async () => {
  const { entries } = await read('URL,Status,Hits\n/a,,1.2E+03\n/b,,１２\n/c,200.0,n/a');
  expect(entries).toMatchObject([{ hits: 1200 }, { hits: 12 }, { status: 200, hits: undefined }]);
  expect((await read('URL,Status\n/a,0\n/b,0')).entries[0]?.status).toBeUndefined();
});
