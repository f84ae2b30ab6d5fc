// `npm test -- e2e screenshot -u` renews the README's picture.
import path from 'node:path';
import { expect, test } from './support/test';

const PICTURE = path.resolve(import.meta.dirname, '../docs/screenshot.png');

const VISITS = [
  ['example.com/about-us.html', 214],
  ['example.com/news/2024/winter-tyres', 131],
  ['example.com/help/brakes', 58],
  ['example.com/index.php?page=contact', 23],
  ['example.com/forum/chains', 37],
  ['example.com/imprint', 9],
  ['shop.example.com/item-42.html', 96],
] as const;

test.use({ viewport: { width: 1360, height: 720 }, deviceScaleFactor: 2 });

test("the example site's list shows its hits", async ({ admin, server }, testInfo) => {
  await server.api('POST', '/examples');
  for (const [address, count] of VISITS) {
    const { host, pathname, search } = new URL(`https://${address}`);
    for (let n = 0; n < count; n++) await server.visit(pathname + search, { headers: { host } });
  }
  const storedHits = async (): Promise<number[]> =>
    (await server.api('GET', '/redirects?neverHit=false&sort=-hits')).items.map(
      ({ hits }: { hits: number }) => hits,
    );
  await expect.poll(storedHits).toEqual(VISITS.map(([, count]) => count).sort((a, b) => b - a));

  await admin.goto('/admin/redirects?sort=-hits', { waitUntil: 'networkidle' });
  await expect(admin.getByRole('row').nth(1)).toContainText('214');
  const isRenewing = ['all', 'changed'].includes(testInfo.config.updateSnapshots);
  await admin.screenshot({
    path: isRenewing ? PICTURE : testInfo.outputPath('screenshot.png'),
    animations: 'disabled',
  });
});
