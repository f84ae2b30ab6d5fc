import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer, request, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { WebSocket, WebSocketServer } from 'ws';
import { expect, test } from './support/test';

/** A site that echoes at /echo and on a WebSocket, leaves /held to the test, and has no other page. */
async function startSite() {
  const held: ServerResponse[] = [];
  const site = createServer((incoming, response) => {
    if (incoming.url === '/held') return void held.push(response);
    if (!incoming.url!.startsWith('/echo')) return void response.writeHead(404).end('No such page');
    const seen = JSON.stringify({ url: incoming.url, ...incoming.headers });
    incoming.pipe(response.writeHead(201, { 'x-seen': seen, 'set-cookie': ['a=1', 'b=2'] }));
  });
  new WebSocketServer({ server: site, path: '/socket' }).on('connection', (socket) =>
    socket.on('message', (message) => socket.send(`echo ${message}`)),
  );
  await once(site.listen(0, '127.0.0.1').unref(), 'listening');
  const stop = () => site.close().closeAllConnections();
  return { url: `http://127.0.0.1:${(site.address() as AddressInfo).port}`, held, stop };
}

test('what does not match goes to the upstream, streamed both ways', async ({
  server,
  startGateway,
}) => {
  const site = await startSite();
  await server.api('POST', '/redirects', { source: '/old', target: '/echo' });
  const gateway = await startGateway(['--upstream', site.url, '--upstream-timeout', '5']);
  expect(await gateway.visit("/old?q='a'")).toMatchObject({
    status: 301,
    location: "/echo?q='a'",
  });

  const headers = {
    host: 'example.com',
    'x-forwarded-host': 'example.org',
    connection: 'x-hop',
    'x-hop': '1',
  };
  const upload = request(`${gateway.url}/echo/%E9?a=1`, { method: 'POST', headers });
  upload.write('first ');
  // The answer begins while the upload is still open, so neither can have been buffered.
  const [answer] = (await once(upload, 'response')) as [IncomingMessage];
  upload.end('second');
  expect([answer.statusCode, answer.headers['set-cookie'], await text(answer)]).toEqual([
    201,
    ['a=1', 'b=2'],
    'first second',
  ]);
  const seen = JSON.parse(answer.headers['x-seen'] as string);
  expect(seen).toMatchObject({
    url: '/echo/%E9?a=1',
    host: 'example.com',
    'x-forwarded-host': 'example.com',
    'x-forwarded-for': '127.0.0.1',
  });
  expect(seen).not.toHaveProperty('x-hop');

  const socket = new WebSocket(`${gateway.url.replace('http', 'ws')}/socket`);
  await once(socket, 'open');
  const [refusal] = await once(
    new WebSocket(`${gateway.url.replace('http', 'ws')}/other`),
    'error',
  );
  expect(refusal.message).toContain('400');
  expect(await gateway.visit('/held')).toMatchObject({
    status: 502,
    body: expect.stringContaining('too long'),
  });
  // By now the socket has been silent for longer than the time-out.
  socket.send('hello');
  expect(String((await once(socket, 'message'))[0])).toBe('echo hello');
  socket.close();

  const referred = {
    headers: { host: 'example.com', referer: 'https://example.org/links?user=7' },
  };
  expect(await gateway.visit('/missing?id=7&to=someone@example.org', referred)).toMatchObject({
    status: 404,
    body: 'No such page',
  });
  await expect
    .poll(async () => (await server.api('GET', '/not-found')).items)
    .toMatchObject([
      {
        host: 'example.com',
        path: '/missing',
        query: 'id=7',
        hits: 1,
        referrer: 'https://example.org/links',
      },
    ]);

  site.stop();
  expect(await gateway.visit('/echo')).toMatchObject({
    status: 502,
    body: expect.stringContaining('could not be reached'),
  });
  const metrics = await (await gateway.monitor('/metrics')).text();
  expect(metrics).toContain('waypost_gateway_requests_total{outcome="answered"} 1\n');
  expect(metrics).toContain('waypost_gateway_upstream_failures_total 2\n');
});

test('on SIGTERM it finishes the requests under way, and reports its last hits', async ({
  server,
  startGateway,
}) => {
  const site = await startSite();
  const { id } = await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  const gateway = await startGateway(['--upstream', site.url]);
  const slow = gateway.visit('/held');
  await expect.poll(() => site.held.length).toBe(1);
  await gateway.visit('/old');

  const stopped = gateway.stop();
  await expect.poll(async () => (await gateway.monitor('/health')).status).toBe(503);
  site.held[0]!.end('Finished');
  expect(await slow).toMatchObject({ status: 200, body: 'Finished' });
  expect(await stopped).toBe(0);
  expect((await server.api('GET', `/redirects/${id}`)).hits).toBe(1);
});

test('it serves and counts while the server is away, even across its own restart', async ({
  server,
  startGateway,
}) => {
  const gateway = await startGateway();
  const { id } = await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  await gateway.catchUpWith(server);
  const feed = await server.call('GET', '/feed');
  expect(feed.headers.get('content-encoding')).toBe('gzip');
  expect(feed.body).toMatchObject({ kind: 'snapshot', revision: 1, updates: [{ rule: { id } }] });

  await server.stop('SIGKILL');
  expect((await gateway.visit('/old')).location).toBe('/new');
  await gateway.stop();
  await gateway.start();
  expect((await gateway.visit('/old')).location).toBe('/new');
  expect((await gateway.visit('/other')).status).toBe(404);
  expect((await gateway.monitor('/health')).status).toBe(200);

  // With a damaged snapshot it knows nothing, and must not claim that a page is gone.
  await gateway.stop();
  const snapshot = readdirSync(gateway.dataDir).find((name) => name.endsWith('.gz'))!;
  writeFileSync(path.join(gateway.dataDir, snapshot), 'damaged');
  await gateway.start();
  expect((await gateway.visit('/old')).status).toBe(503);
  expect((await gateway.monitor('/health')).status).toBe(503);

  await server.start();
  await gateway.catchUpWith(server);
  await expect.poll(async () => (await server.api('GET', `/redirects/${id}`)).hits).toBe(2);
});
