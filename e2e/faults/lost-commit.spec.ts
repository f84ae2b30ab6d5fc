import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { TestServer } from '../support/server';
import { UNCOUNTED } from './support/agreement';
import { expect, test } from './support/test';

/** Stands between a server and PostgreSQL, and breaks the line just after a commit has succeeded. */
async function startFlakyLine(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const { hostname, port } = url;
  const line = { url: '', losesCommitOf: undefined as string | undefined };
  const relay = createServer((client) => {
    const database = connect(Number(port), hostname);
    let sent = '';
    client.pipe(database);
    client.on('data', (chunk) => (sent += chunk.toString()));
    database.on('data', (chunk) => {
      const hasCommitted = chunk.includes('COMMIT');
      if (hasCommitted && line.losesCommitOf && sent.includes(`INTO "${line.losesCommitOf}"`)) {
        line.losesCommitOf = undefined;
        client.destroy();
      } else client.write(chunk);
      if (hasCommitted) sent = '';
    });
    client.on('error', () => undefined).on('close', () => database.destroy());
    database.on('error', () => undefined).on('close', () => client.destroy());
  }).unref();
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  url.port = String((relay.address() as AddressInfo).port);
  return Object.assign(line, { url: url.href });
}

test('a commit whose acknowledgement is lost counts once', async ({ install }) => {
  const { storage, location } = await install('PostgreSQL');
  const line = await startFlakyLine(location.databaseUrl!);
  const server = new TestServer({ DATABASE_URL: line.url });
  try {
    await server.start();
    line.losesCommitOf = 'Redirect';
    const body = { source: '/old', target: '/new' };
    expect(await server.call('POST', '/redirects', { body })).toMatchObject({
      status: 503,
      body: { error: { message: expect.stringContaining('It may have saved this') } },
    });
    await expect.poll(async () => (await server.visit('/old', UNCOUNTED)).location).toBe('/new');

    line.losesCommitOf = 'DailyHits';
    for (let n = 0; n < 7; n++) await server.visit('/old');
    await expect.poll(() => server.output).toContain('Could not store hits');
    for (let n = 0; n < 3; n++) await server.visit('/old');
    expect(await server.stop()).toBe(0);
    expect(await storage.rows('SELECT "hits" FROM "Redirect"')).toEqual([['10']]);
    expect(await storage.rows('SELECT sum("people" + "crawlers") FROM "DailyHits"')).toEqual([
      ['10'],
    ]);
  } finally {
    await server.dispose();
  }
});
