import { expect, test } from 'vitest';
import { parseAddress, readableUrl } from '@/lib/core/engine';
import { readUrlCell } from '@/lib/core/formats/url-lists/url-cells';
import { outsidePageSchema, urlChangeSchema } from '@/lib/features/pages/outside-schema';
import { newPageSchema, sitePatchSchema } from '@/lib/features/pages/schema';
import { readAddress } from '@/lib/features/planner/read-lists';
import { newShortLinkSchema } from '@/lib/features/short-links/schema';
import { createAddressReader } from '@/lib/features/test-tool/test-address';
import { openTestInstance } from '@/lib/testing/test-instance';

const PASTED = '\u200e/pa\u200bge-1';

test.each([
  ['a slug', () => `/${newPageSchema.parse({ siteId: 1, slug: PASTED, title: 'A' }).slug}`],
  ['a base path', () => sitePatchSchema.parse({ basePath: PASTED }).basePath],
  ["a CMS's path", () => outsidePageSchema.parse({ id: 1, path: PASTED }).path],
  ['a URL change', () => urlChangeSchema.parse({ oldUrl: '/a', newUrl: PASTED }).newUrl],
  ["a short link's key", () => `/${newShortLinkSchema.parse({ key: 'pa\u200bge-1' }).key}`],
  ['a list of URLs', () => readUrlCell(PASTED)],
  ["the planner's list", () => readAddress(PASTED, 'https://example.com', [])?.path],
])('%s loses its invisible characters', (_, read) => expect(read()).toBe('/page-1'));

test('so does a URL to test', async () => {
  const read = createAddressReader(await openTestInstance(), 'http://localhost/', undefined);
  expect(await read(`\u200bhttp://example.com${PASTED}`)).toEqual(['http://example.com/page-1']);
});

test('a requested URL keeps them encoded, so that the inbox can make a redirect for it', () => {
  const { path } = parseAddress('https://example.com/ö\u200b-\ufe0f')!;
  expect(readableUrl(path)).toBe('/ö%E2%80%8B-%EF%B8%8F');
});
