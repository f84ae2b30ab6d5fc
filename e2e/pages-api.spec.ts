import { gzipSync } from 'node:zlib';
import { API_TOKEN, type TestServer } from './support/server';
import { expect, expectAccessible, test } from './support/test';

async function addSite(server: TestServer): Promise<string> {
  return (await server.api('POST', '/sites', { name: 'Tea & Co', host: '127.0.0.1', locale: 'de' }))
    .id;
}

test('a renamed page keeps its URLs, through a restart and until it is undone', async ({
  server,
}) => {
  const siteId = await addSite(server);
  const top = await server.call('POST', '/pages', {
    body: { siteId, slug: 'über', title: 'About' },
  });
  expect(top).toMatchObject({ status: 201, body: { path: '/über' } });
  await server.api('POST', '/pages', {
    siteId,
    parentId: top.body.id,
    slug: 'team',
    title: 'Team',
  });
  const route = `/pages/${top.body.id}`;

  const preview = await server.api('PATCH', `${route}?dryRun=true`, { slug: 'wir' });
  expect(preview).toMatchObject({ totals: { redirects: 2 }, changeId: null });
  const { changeId } = await server.api('PATCH', route, { slug: 'wir' });
  await server.stop();
  await server.start();
  expect(await server.visit('/%C3%BCber/team')).toMatchObject({
    status: 301,
    location: '/wir/team',
  });
  expect((await server.visit('/wir/team')).body).toContain('<h1>Team</h1>');
  expect((await server.api('GET', '/redirects?q=wir/team')).items).toMatchObject([
    { targetUrl: 'https://127.0.0.1/wir/team' },
  ]);
  expect((await server.api('GET', `/changes/${changeId}`)).entries[0].label).toBe('127.0.0.1/wir');

  await server.api('POST', `/changes/${changeId}/revert`, { scope: 'redirects' });
  expect((await server.visit('/%C3%BCber')).status).toBe(404);
  await server.api('POST', `/changes/${changeId}/revert`, {});
  expect((await server.visit('/%C3%BCber')).status).toBe(200);
  expect((await server.visit('/wir')).status).toBe(404);

  expect((await server.call('DELETE', route, { body: { instead: { status: 410 } } })).status).toBe(
    204,
  );
  expect((await server.visit('/%C3%BCber/team')).status).toBe(410);
});

test("a page shows its Markdown, and an editor's HTML as text", async ({ server, page }) => {
  const body =
    '**Strong** <script>alert(1)</script> [link](javascript:alert(1))\n\n| A |\n| -: |\n| 1 |';
  await server.api('POST', '/pages', {
    siteId: await addSite(server),
    slug: '',
    title: '<i>Home</i>',
    body,
  });
  await page.goto('/');
  await expect(page.getByRole('heading')).toHaveText('<i>Home</i>');
  await expect(page.locator('strong')).toHaveText('Strong');
  await expect(page.locator('script, a')).toHaveCount(0);
  await expect(page.getByRole('cell', { name: '1' })).toHaveCSS('text-align', 'right');
  await expect(page.locator('header')).toHaveCSS('font-weight', '600');
  await expectAccessible(page);
  expect((await server.visit('/', { method: 'POST' })).status).toBe(405);
});

test('a file is served byte for byte, and never as a document that runs script', async ({
  server,
  page,
}) => {
  const siteId = await addSite(server);
  const upload = (slug: string, body: string | Uint8Array) =>
    server.call('POST', `/files?siteId=${siteId}&slug=${slug}`, { body });
  const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index % 256);
  const { body: file } = await upload('logo.png', bytes);
  const response = await fetch(`${server.url}/logo.png`);
  expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true);
  expect(response.headers.get('content-type')).toBe('image/png');
  const headers = { 'if-none-match': response.headers.get('etag')! };
  expect((await server.visit('/logo.png', { headers })).status).toBe(304);
  await server.api('PUT', `/files/${file.id}`, 'new');
  await server.api('PATCH', `/pages/${file.id}`, { slug: 'logo.txt' });
  expect((await server.visit('/logo.png')).location).toBe('/logo.txt');
  expect((await server.visit('/logo.txt', { headers })).body).toBe('new');

  for (const name of ['a.html', 'a.svg', 'a.js']) {
    await upload(name, '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>');
    expect((await server.visit(`/${name}`)).headers).toMatchObject({
      'content-security-policy': expect.stringMatching(/^sandbox;/),
      'x-content-type-options': 'nosniff',
    });
    const download = page.waitForEvent('download');
    await expect(page.goto(`/${name}`)).rejects.toThrow();
    expect((await download).suggestedFilename()).toBe(name);
  }
  expect((await upload('big.zip', new Uint8Array(26 * 1024 * 1024))).status).toBe(413);
});

test('an outside CMS reports its pages in each of four ways', async ({ server }) => {
  const siteId = await addSite(server);
  const form = new FormData();
  form.append(
    'file',
    new Blob([gzipSync('<urlset><url><loc>http://127.0.0.1/a</loc></url></urlset>')]),
  );
  form.append('file', new Blob(['/x\n/y']));
  const uploaded = await fetch(`${server.url}/api/v1/sites/${siteId}/sitemap`, {
    method: 'PUT',
    headers: { authorization: `Bearer ${API_TOKEN}` },
    body: form,
  });
  expect(await uploaded.json()).toMatchObject({ added: 3 });
  expect((await server.visit('/a')).status).toBe(404);

  const content = `/sites/${siteId}/content`;
  const body = { pages: [{ id: 1, path: '/a', author: 'ignored' }] };
  expect((await server.call('PUT', content, { body })).status).toBe(409);
  expect(await server.api('PUT', `${content}?force=true`, body)).toMatchObject({ removed: 2 });
  expect(await server.api('PUT', content, { pages: [{ id: 1, path: '/b' }] })).toMatchObject({
    moved: 1,
  });
  await server.api('POST', '/foomo-exports', {
    new: { de: { id: '1', URI: '/c' } },
    sites: { de: siteId },
  });
  await server.api('POST', '/url-changes', {
    oldUrl: `${server.url}/c`,
    newUrl: `${server.url}/d`,
  });
  for (const path of ['/a', '/b', '/c'])
    expect((await server.visit(path)).location, path).toBe('/d');
});
