import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { createWaypost } from '@/lib/entry/middleware';
import { ownCases, sharedCases, type MatchCase } from '@/lib/testing/cases';
import { listenOnLoopback } from './support/loopback';
import { API_TOKEN, type TestServer } from './support/server';
import { expect, test } from './support/test';
import { visit } from './support/visit';

const ENVIRONMENT = { WAYPOST_TRUST_PROXY: '1', WAYPOST_POLL_MS: '100' };
test.use({ environment: ENVIRONMENT });

/** The server's clock cannot be set, so a case's times move to the present instead. */
function movedToNow({ rules, now }: MatchCase) {
  const shift = now === undefined ? 0 : Date.now() - Date.parse(now);
  const moved = (time?: string | null) =>
    time ? new Date(Date.parse(time) + shift).toISOString() : null;
  return rules.map((rule) => ({
    ...rule,
    startsAt: moved(rule.startsAt),
    endsAt: moved(rule.endsAt),
  }));
}

/** A rule that a save refuses goes in harmless, and gets its real target behind the server's back. */
async function install(server: TestServer, matchCase: MatchCase) {
  await server.api('POST', '/redirects/bulk', { action: 'delete', filter: {} });
  const updates = [];
  for (const rule of movedToNow(matchCase)) {
    if ((await server.call('POST', '/redirects', { body: rule })).status === 201) continue;
    const { id } = await server.api('POST', '/redirects', { ...rule, target: '/', enabled: false });
    const target = rule.target!.replaceAll("'", "''");
    updates.push(`UPDATE Redirect SET enabled = 1, target = '${target}' WHERE id = ${id};`);
  }
  if (updates.length === 0) return;

  const before = await server.revision();
  const url = pathToFileURL(path.join(server.dataDir, 'waypost.db')).href;
  const database = await new PrismaLibSql({ url, timeout: 10_000 }).connect();
  await database.executeScript(`${updates.join('')} UPDATE State SET revision = revision + 1;`);
  await database.dispose();
  await expect.poll(() => server.revision(), { intervals: [50] }).toBe(before + 1);
}

async function expectAnswer(
  door: { name: string; url: string },
  matchCase: MatchCase,
  { tidiesSlashes = false } = {},
) {
  const { url, method, headers } = matchCase.request;
  const [, scheme, host, rest] = /^(https?):\/\/([^/]+)(.*)$/.exec(url)!;
  const name = `${door.name}: ${matchCase.name}`;
  const ask = (path: string) =>
    visit(door.url, path, {
      method,
      headers: { ...headers, host: host!, 'x-forwarded-proto': scheme! },
    });

  let answer = await ask(rest!);
  // Next.js tidies doubled slashes with a 308 of its own, before the proxy runs.
  if (tidiesSlashes && rest!.split('?')[0]!.includes('//')) {
    expect(answer.status, name).toBe(308);
    answer = await ask(answer.location!);
  }
  const location = answer.location === undefined ? null : new URL(answer.location, url).href;
  const given = answer.headers['x-redirect-by'] ? { status: answer.status, location } : null;
  expect.soft(given, name).toEqual(matchCase.expect);
  if (given === null) expect.soft(answer.status, name).toBe(404);
}

test('every case gets its answer from the proxy, the gateway and the middleware', async ({
  server,
  startGateway,
}) => {
  test.slow();
  const gateway = await startGateway([], ENVIRONMENT);
  const waypost = createWaypost({ server: server.url, token: API_TOKEN, trustProxy: true });
  const site = await listenOnLoopback();
  site.http.on('request', (request, response) =>
    waypost.node(request, response, () => response.writeHead(404).end()),
  );
  const shared = sharedCases();
  for (const matchCase of shared.length > 0 ? shared : ownCases()) {
    await install(server, matchCase);
    await expectAnswer({ name: 'proxy', url: server.url }, matchCase, { tidiesSlashes: true });
    await gateway.catchUpWith(server);
    await expectAnswer({ name: 'gateway', url: gateway.url }, matchCase);
    expect(await waypost.refresh()).toBe(true);
    await expectAnswer({ name: 'middleware', url: site.url }, matchCase);
  }
  await waypost.stop();
  site.close();
});
