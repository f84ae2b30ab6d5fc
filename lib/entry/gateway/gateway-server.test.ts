import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { connect, createServer as createTcpServer, type Server, type Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_SERVING_SETTINGS, parseAddress } from '@/lib/core/engine';
import { FEED_FORMAT } from '@/lib/core/runtime/feed-format';
import { Remote } from '@/lib/core/runtime/remote';
import { ruleFromSupplied } from '@/lib/core/runtime/supplied-rule';
import { drain, listen } from '@/lib/entry/listener/listen';
import { createGatewayServer } from './gateway-server';
import { Metrics } from './metrics';
import { Upstream } from './upstream';

const OPTIONS = { timeout: 20_000 };
const WEB_SOCKET = 'GET / HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: WebSocket\r\n\r\n';

const echo: RequestListener = async (request, response) =>
  response.end(`${request.method} [${await buffer(request)}]`);

function start(server: Server): Promise<string> {
  onTestFinished(() => void server.close());
  return listen(server, { host: '127.0.0.1', port: 0 });
}

/** A gateway that redirects /old to /new. All text to and from it has a byte for each character. */
async function startGateway(site?: Server) {
  const remote = new Remote({ server: 'http://127.0.0.1', token: '' });
  const rule = ruleFromSupplied({ target: '/new' }, parseAddress('http://a/old')!, 0);
  const settings = DEFAULT_SERVING_SETTINGS;
  await remote.load({
    header: { format: FEED_FORMAT, kind: 'snapshot', epoch: 'first', revision: 1, settings },
    updates: [[{ rule }]],
  });
  const listener = { onAnswer() {}, onFailure() {} };
  const upstream = site && new Upstream(await start(site), 60_000, listener);
  const metrics = new Metrics();
  const server = createGatewayServer({ remote, upstream, metrics, trustProxy: false });
  const port = Number(new URL(await start(server)).port);

  /** Resolves when the gateway hangs up. The visitor never does. */
  async function send(text: string): Promise<string> {
    const socket = connect({ host: '127.0.0.1', port, allowHalfOpen: true });
    onTestFinished(() => void socket.destroy());
    let answer = '';
    socket.setEncoding('latin1').on('data', (data) => (answer += data));
    socket.write(text, 'latin1');
    await once(socket, 'end');
    return answer;
  }
  const ask = (line: string, rest = '\r\n') =>
    send(`${line} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n${rest}`);
  return { server, upstream, send, ask };
}

function answering(text: string): Server {
  return createTcpServer((socket) => socket.once('data', () => socket.end(text, 'latin1')));
}

test.for([
  ['Content-Length: 2', 'ok'],
  ['Transfer-Encoding: chunked', '2\r\nok\r\n0\r\n\r\n'],
])('a file name in UTF-8 arrives unchanged after %s', OPTIONS, async ([framing, body]) => {
  const value = Buffer.from('attachment; filename="Größe €.pdf"').toString('latin1');
  const { ask, send } = await startGateway(
    answering(`HTTP/1.1 200 OK\r\n${framing}\r\nContent-Disposition: ${value}\r\n\r\n${body}`),
  );
  expect(await ask('GET /file')).toContain(value);
  expect(await ask('HEAD /file')).toContain(value);
  expect(await send(WEB_SOCKET)).toContain(value);
});

test.for([
  'HTTP/1.1 101 Switching Protocols\r\nConnection: upgrade\r\nUpgrade: h2c\r\n\r\n',
  'HTTP/1.1 099 Odd\r\n\r\n',
  'Not HTTP',
])('an upstream that answers %j gives a 502', OPTIONS, async (answer) => {
  const { ask } = await startGateway(answering(answer));
  expect(await ask('GET /')).toMatch(/^HTTP\/1.1 502/);
});

test('an offer of HTTP/2, HTTP/1.0 and Expect are ordinary requests', OPTIONS, async () => {
  const { ask, send } = await startGateway(createServer(echo));
  const offer = 'Connection: Upgrade\r\nUpgrade: h2c\r\n';
  const body = 'Content-Length: 2\r\n\r\nhi';
  expect(await ask('GET /old', `${offer}\r\n`)).toContain('location: /new');
  expect(await ask('POST /form', offer + body)).toContain('POST [hi]');
  expect(await ask('POST /form', `Expect: 100-continue\r\n${body}`)).toContain('POST [hi]');
  expect(await send('GET /caf%E9 HTTP/1.0\r\n\r\n')).toMatch(/\r\n\r\nGET \[\]$/);
});

test('a read, but no write, is repeated if a kept connection was closed', OPTIONS, async () => {
  const used = new Set<Socket>();
  const { ask } = await startGateway(
    createServer((request, response) => {
      if (used.has(request.socket)) return void request.socket.destroy();
      used.add(request.socket);
      echo(request, response);
    }),
  );
  expect(await ask('GET /')).toContain('GET []');
  expect(await ask('GET /')).toContain('GET []');
  expect(await ask('POST /')).toMatch(/^HTTP\/1.1 502/);
});

test('an upload that is refused early does not block the next request', OPTIONS, async () => {
  const { send } = await startGateway(
    createServer((_, response) => response.writeHead(413).end('Too large')),
  );
  const size = 20_000_000;
  const upload = `POST / HTTP/1.1\r\nHost: a\r\nContent-Length: ${size}\r\n\r\n${'x'.repeat(size)}`;
  const answers = await send(`${upload}GET /old HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`);
  expect(answers).toMatch(/^HTTP\/1.1 413.*Too large.*location: \/new/s);
});

test('a refused WebSocket does not hold up a stop', OPTIONS, async () => {
  const { server, send } = await startGateway();
  expect(await send(WEB_SOCKET)).toMatch(/^HTTP\/1.1 404/);
  await drain(server);
});

test('no WebSocket is opened during a stop', OPTIONS, async () => {
  const { server, upstream, send } = await startGateway(createServer(echo));
  upstream!.closeTunnels();
  expect(await send(WEB_SOCKET)).toMatch(/^HTTP\/1.1 503/);
  await drain(server);
});
