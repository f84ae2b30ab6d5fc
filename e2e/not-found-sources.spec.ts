import { gzipSync } from 'node:zlib';
import { expect, expectAccessible, test } from './support/test';

const logged = (path: string, status: number): string =>
  `203.0.113.9 - - [01/Feb/2024:12:00:00 +0000] "GET ${path} HTTP/1.1" ${status} 1`;

test("visitors' 404s are stored by a clean stop, and no others", async ({ server }) => {
  await server.api('PATCH', '/settings', { ignoredPaths: ['/feed/*'] });
  for (const path of [
    '/admin/none',
    '/api/none',
    '/api/v1/none',
    '/_next/none',
    '/.env',
    '/feed/a',
  ]) {
    await server.visit(path);
  }
  await server.visit('/ahead', { headers: { 'sec-purpose': 'prefetch' } });
  await server.visit('/posted', { method: 'POST' });
  await server.visit('/old?token=tea', {
    headers: { referer: 'https://example.org/post?email=a' },
  });
  await server.visit('/old', { method: 'HEAD' });
  await server.visit('/api?a=1');
  await server.visit('/item.php?id=1&utm_source=news');
  await server.stop();
  await server.start();
  expect((await server.api('GET', '/not-found')).items).toMatchObject([
    { path: '/old', hits: 2, referrer: 'https://example.org/post', onlyWithQuery: false },
    { path: '/item.php', query: 'id=1', hits: 1 },
  ]);
});

test('a list of dead URLs is sent on to the inbox, which takes a log too', async ({ admin }) => {
  const choose = (name: string, buffer: Buffer) =>
    admin.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
  const report = Buffer.from('URL,Last crawled\nhttps://example.com/crawled,2024-02-01');
  await admin.goto('/admin/redirects/import');
  await choose('Table.csv', report);
  await admin.getByRole('link', { name: 'Go to the not-found inbox' }).click();

  await admin.getByRole('button', { name: 'Import dead URLs' }).first().click();
  const dialog = admin.getByRole('dialog');
  const submit = () => dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await choose('Table.csv', report);
  await submit();
  await expect(dialog).toContainText(/Added 1 dead URL.*Search Console/);

  await dialog.getByRole('button', { name: 'Import another' }).click();
  const lines = [logged('/old', 404), logged('/.env', 404), logged('/', 200), 'cut off'];
  await choose('access.log.gz', gzipSync(lines.join('\n')));
  await submit();
  await expect(dialog.getByRole('alert')).toContainText('Line 1 has a path without a host');
  await dialog.getByLabel('Host').fill('example.com');
  await submit();
  await expect(dialog).toContainText(/Added 1 dead URL.*Not dead1Scanner noise1.*Line 4:/);
  await expectAccessible(admin);
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(admin.getByRole('table')).toContainText(/\/old.*\/crawled/);
});
