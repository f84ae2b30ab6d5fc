import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { gatewayOptionsSchema } from '@/lib/entry/gateway/options';
import { startGateway } from '@/lib/entry/gateway/start-gateway';
import { createWaypost } from '@/lib/entry/middleware';
import { listenForTest } from '@/lib/entry/middleware/testing/feed-server';
import { readConfig } from '@/lib/platform/config/config';
import { ON_POSTGRES } from '@/lib/testing/test-database';
import { API_TOKEN, api, callApi } from './call-api';
import { emptyLocation, goBackTo, openRelease } from './open-release';
import { RELEASES, fixturePath, readJsonFixture, type Release } from './releases';
import { DEFAULT_IP, askServer, readAnswer } from './visitors';

/** Today's gateway on the data folder of the release's, whose files are named after the server. */
async function startOnSavedState(release: Release, server: string) {
  const nameOf = (url: string) =>
    createHash('sha256').update(new URL(url).href).digest('hex').slice(0, 12);
  const { root, dataDir } = await emptyLocation({ sqlite: true });
  const folder = fixturePath(release, 'gateway');
  for (const file of readdirSync(folder)) {
    const renamed = file.replace(nameOf(release.gateway.server), nameOf(server));
    copyFileSync(path.join(folder, file), path.join(dataDir, renamed));
  }
  const config = readConfig(root, {
    WAYPOST_DATA_DIR: dataDir,
    WAYPOST_TRUST_PROXY: '1',
    WAYPOST_LOG_LEVEL: 'error',
  });
  const options = gatewayOptionsSchema.parse({ server, port: 0 });
  return startGateway(config, { ...options, token: API_TOKEN });
}

const startFailingServer = () => listenForTest((_, response) => response.writeHead(503).end());

// Nothing here depends on the kind of database, and the dump is of another epoch than the reports.
describe.skipIf(ON_POSTGRES).each(RELEASES)('release $version', (release) => {
  test('its snapshot gives the recorded answers in the middleware', async () => {
    goBackTo(release);
    const waypost = createWaypost({
      snapshot: readJsonFixture(release, 'snapshot'),
      server: await startFailingServer(),
      token: API_TOKEN,
      onError: () => undefined,
    });
    for (const { answer, ...visitor } of release.visits) {
      const { url, ip = DEFAULT_IP } = visitor;
      const response = await waypost.handle(new Request(url, visitor), { ip });
      const given = response && (await readAnswer(response, visitor));
      expect.soft(given, url).toEqual(answer.by ? answer : null);
    }
    await waypost.stop();
  });

  test("its gateway's saved state gives the recorded answers in today's", async () => {
    goBackTo(release);
    const gateway = await startOnSavedState(release, await startFailingServer());
    for (const { answer, ...visitor } of release.visits) {
      const given = await askServer(gateway.url, visitor);
      expect.soft(given, visitor.url).toEqual(answer.by ? answer : { status: 404 });
    }
    await gateway.stop();
  });

  test("a hit that its gateway could not report is delivered by today's", async () => {
    await openRelease(release);
    const server = await listenForTest(async (request, response) => {
      if (request.method !== 'POST') return void response.writeHead(204).end();
      const { status } = await callApi('POST', '/feed/reports', { body: await json(request) });
      response.writeHead(status).end();
    });
    const hits = async () => (await api('GET', `/redirects/${release.gateway.unsentRuleId}`)).hits;

    const before = await hits();
    await (await startOnSavedState(release, server)).stop();
    expect(await hits()).toBe(before + 1);
  });
});
