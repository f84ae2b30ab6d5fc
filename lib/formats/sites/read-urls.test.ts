import { gzipSync } from 'node:zlib';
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

const read = (content: string | Buffer) =>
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
