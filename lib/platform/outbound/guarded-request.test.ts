// Every address here is a loopback server of the test's own, and the only name is localhost, so
// even a broken guard would send nothing elsewhere.
import { expect, test } from 'vitest';
import { guardedRequest, type Answer, type Guard, type OutboundRequest } from './guarded-request';
import { openLoopbackSite, type LoopbackSite } from './testing/loopback-site';

const REFUSED = { status: null, failure: expect.stringContaining('is not a public address') };
const GUARD: Guard = { allowed: ['127.0.0.1'], resolve: async () => ['127.0.0.1'] };

function ask(
  url: string,
  guard: Partial<Guard> = {},
  more: Partial<OutboundRequest> = {},
): Promise<Answer> {
  return guardedRequest({ ...GUARD, ...guard }, { url, timeoutMs: 10_000, maxBytes: 100, ...more });
}

/** Two servers on one port. The first redirects to what follows `/to?`. */
async function openTwins(): Promise<[LoopbackSite, LoopbackSite]> {
  const first = await openLoopbackSite((response, { path }) => {
    if (path.startsWith('/to?')) response.writeHead(302, { location: path.slice(4) });
    if (path === '/circle') response.writeHead(301, { location: '/circle' });
    response.end('first');
  });
  const place = { address: '127.0.0.2', port: first.port } as const;
  return [first, await openLoopbackSite((response) => response.end('second'), place)];
}

test('an address that is not allowed is never connected to', async () => {
  const [first, second] = await openTwins();
  const named = `http://localhost:${first.port}/`;
  expect(await ask(first.url, { allowed: [] })).toEqual(REFUSED);
  expect(first.connections).toBe(0);

  expect(await ask(second.url)).toEqual(REFUSED);
  expect(await ask(`http://[::ffff:127.0.0.2]:${first.port}/`)).toEqual(REFUSED);
  expect(await ask(named, { resolve: async () => ['127.0.0.2'] })).toEqual(REFUSED);
  expect(await ask(`${first.url}/to?${second.url}`)).toEqual(REFUSED);
  expect(await ask(`${first.url}/to?${named}`, { resolve: async () => ['127.0.0.2'] })).toEqual(
    REFUSED,
  );
  expect(await ask(named, { resolve: async () => ['127.0.0.2', '127.0.0.1'] })).toEqual({
    status: 200,
    text: 'first',
  });
  expect(second.connections).toBe(0);
});

test('it connects to the very address that it checked, under the name that was asked for', async () => {
  const [first, second] = await openTwins();
  const answers = [['127.0.0.2'], ['127.0.0.1']];
  const guard = { allowed: ['127.0.0.2'], resolve: async () => answers.shift() ?? [] };
  expect(await ask(`http://localhost:${first.port}/`, guard)).toEqual({
    status: 200,
    text: 'second',
  });
  expect(second.received[0]?.headers.host).toBe(`localhost:${first.port}`);
  expect(first.connections).toBe(0);
});

test('a GET follows a few redirects, and a POST none', async () => {
  const [first, second] = await openTwins();
  const onward = `${first.url}/to?${second.url}`;
  const guard = { allowed: ['127.0.0.0/30'] };
  expect(await ask(onward, guard)).toEqual({ status: 200, text: 'second' });
  expect(await ask(onward, guard, { body: '{}' })).toEqual({ status: 302, text: 'first' });
  expect(await ask(`${first.url}/circle`)).toEqual({
    status: null,
    failure: 'It redirects more than 5 times.',
  });
  expect(await ask(`${first.url}/to?mailto:editor@example.com`)).toEqual({
    status: null,
    failure: 'It leads to something other than HTTP.',
  });
});

test('time and size are bounded', async () => {
  const site = await openLoopbackSite((response, { path }) => {
    if (path === '/endless') response.write('x'.repeat(100_000));
    if (path === '/hang-up') response.destroy();
  });
  const late = { status: null, failure: 'No answer within 0.05 seconds.' };
  expect(await ask(`${site.url}/endless`)).toEqual({ status: 200, text: 'x'.repeat(100) });
  expect(await ask(`${site.url}/endless`, {}, { maxBytes: 0 })).toEqual({ status: 200, text: '' });
  expect(await ask(`${site.url}/silent`, {}, { timeoutMs: 50 })).toEqual(late);
  const stuck = { resolve: () => new Promise<string[]>(() => undefined) };
  expect(await ask(`http://localhost:${site.port}/`, stuck, { timeoutMs: 50 })).toEqual(late);
  expect(await ask(`${site.url}/hang-up`)).toEqual({
    status: null,
    failure: 'The server hung up without an answer.',
  });
  await expect(
    ask(`${site.url}/silent`, {}, { signal: AbortSignal.timeout(50) }),
  ).rejects.toThrow();
});
