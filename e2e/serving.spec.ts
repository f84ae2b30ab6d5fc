import { expect, test } from './support/test';

test('no URL, however odd, gets a server error', async ({ server }) => {
  await server.api('POST', '/redirects', {
    source: '/to',
    match: 'prefix',
    target: '/there$1?from=$1',
  });
  const endings = [
    ...[
      '%E9',
      '%',
      '%zz',
      '%00',
      '%0d%0aSet-Cookie:x',
      '%C0%AF',
      '%ED%A0%80',
      '%F0%9F%98',
      '%25E9',
    ],
    ...[
      '..',
      '../..',
      '%2e%2e',
      '\\',
      '//',
      '///a',
      ':',
      '[',
      '{x}',
      '"<>',
      'é',
      '#a',
      '__proto__',
    ],
    ...['?', '?%', '?%E9=%E9', '?=&&=', '?_rsc', '?a[]=1&a[]=2', '?__proto__=1', 'a'.repeat(7000)],
  ];
  const starts = [
    '/',
    '/to/',
    '/admin/',
    '/admin/redirects/',
    '/api/v1/',
    '/api/v1/redirects/',
    '/api/auth/',
  ];
  for (const start of [...starts, '/_next/', '/_next/static/', '/_next/data/', '/_next/image']) {
    for (const ending of endings) {
      const { status } = await server.visit(start + ending);
      expect.soft(status, start + ending.slice(0, 30)).toBeLessThan(500);
    }
  }
  for (const method of ['HEAD', 'POST', 'PUT', 'DELETE', 'OPTIONS', 'TRACE', 'PROPFIND']) {
    expect.soft((await server.visit('/to/x', { method })).status, method).toBeLessThan(500);
  }
  expect((await server.visit('*', { method: 'OPTIONS' })).status).toBe(400);
  expect((await server.visit('/to', { headers: { host: 'a b' } })).status).toBe(400);
  expect((await server.visit('/to/%E9')).location).toBe('/there/%E9?from=/%E9');
});

test("a catch-all leaves the app's own paths alone, and only those", async ({ server }) => {
  await server.api('POST', '/redirects', {
    source: '/',
    match: 'prefix',
    target: 'https://example.org/',
  });
  const isRedirected = async (path: string) =>
    'x-redirect-by' in (await server.visit(path)).headers;
  for (const path of [
    '/admin',
    '/admin/x',
    '/api/v1',
    '/api/v1/x',
    '/api/auth/csrf',
    '/api/health',
    '/_next/x',
  ]) {
    expect.soft(await isRedirected(path), path).toBe(false);
  }
  for (const path of [
    '/',
    '/administrator',
    '/admin.php',
    '/api',
    '/api/v10',
    '/api/healthy',
    '/favicon.ico',
    '/a.json',
  ]) {
    expect.soft(await isRedirected(path), path).toBe(true);
  }
});

test('without trust in a proxy, no header changes the host, scheme or address', async ({
  server,
}) => {
  const target = 'https://example.org/';
  await server.api('POST', '/redirects', { source: 'example.com/host', target });
  await server.api('POST', '/redirects', {
    source: '/ip',
    target,
    conditions: [{ on: 'ip', value: '192.0.2.0/24' }],
  });
  await server.api('POST', '/redirects', {
    source: '/local',
    target: '/x',
    conditions: [{ on: 'ip', value: '127.0.0.1' }],
  });
  const headers = {
    'x-forwarded-host': 'example.com',
    'x-forwarded-proto': 'https',
    'x-forwarded-for': '192.0.2.1',
    'x-waypost-url': 'https://example.com/host',
    'x-waypost-ip': '192.0.2.1',
  };
  expect((await server.visit('/host', { headers })).status).toBe(404);
  expect((await server.visit('/ip', { headers })).status).toBe(404);
  expect((await server.visit('/local', { headers })).location).toBe('/x');
  expect((await server.visit('/host', { headers: { host: 'example.com' } })).location).toBe(target);
});

test("headers meant for Next.js do not change a visitor's redirect", async ({ server }) => {
  await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  const sent: Record<string, string>[] = [
    { rsc: '1' },
    { 'x-nextjs-data': '1' },
    { 'x-middleware-subrequest': 'proxy' },
  ];
  for (const headers of sent)
    expect((await server.visit('/old', { headers })).location).toBe('/new');
});

test('a rule without a target answers with a page', async ({ server }) => {
  const { id } = await server.api('POST', '/redirects', { source: '/removed', status: 410 });
  expect(await server.visit('/removed')).toMatchObject({
    status: 410,
    headers: { 'x-redirect-by': `Waypost ${id}` },
    body: expect.stringContaining('Page removed'),
  });
});

test('hits are stored while the server runs, and the last ones when it is stopped', async ({
  server,
}) => {
  const { id } = await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  const hits = async () => (await server.api('GET', `/redirects/${id}`)).hits;
  await server.visit('/old');
  await expect.poll(hits, { intervals: [50] }).toBe(1);

  await Promise.all(Array.from({ length: 25 }, () => server.visit('/old')));
  expect(await server.stop('SIGTERM')).toBe(0);
  await server.start();
  expect(await hits()).toBe(26);
});
