import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { request } from '@playwright/test';
import Sqlite from 'libsql';
import { sqliteFile } from '@/lib/platform/db/open-database';
import { readContents } from '@/lib/testing/releases/read-contents';
import { RELEASES, installData } from '@/lib/testing/releases/releases';
import { askServer } from '@/lib/testing/releases/visitors';
import { signIn } from '../support/test';
import { DATABASES, expect, test } from './support/test';

const RELEASE = RELEASES[0]!;
const NOTE_NEWER_VERSION = `INSERT INTO "Migration" VALUES ('999-future.sql')`;

// The tests in lib/testing/releases go into the details. This one runs the real server, at today's date.
for (const release of RELEASES) {
  for (const database of DATABASES) {
    test(`the server starts on a ${database} database of release ${release.version}`, async ({
      install,
    }) => {
      const { server, location } = await install(database, { WAYPOST_TRUST_PROXY: '1' });
      installData(release, location);
      await server.start();
      for (const { answer, ...visitor } of release.visits) {
        expect(await askServer(server.url, visitor), visitor.url).toEqual(answer);
      }

      const browser = await request.newContext({ baseURL: server.url });
      await signIn({ request: browser }, release.credentials.users[0]!);
      expect((await browser.get('/api/v1/users')).status()).toBe(200);
      await browser.dispose();
      expect(await server.stop()).toBe(0);
    });
  }
}

for (const journal of ['WAL', 'DELETE']) {
  test(`a newer SQLite database in ${journal} mode is refused, with every byte as it was`, async ({
    install,
  }) => {
    const { server, location } = await install('SQLite');
    installData(RELEASE, location);
    await (await server.start()).stop();
    const file = sqliteFile(server.dataDir);
    expect(existsSync(`${file}-wal`), 'a clean stop leaves everything in one file').toBe(false);
    const connection = new Sqlite(file);
    connection.exec(`PRAGMA journal_mode = ${journal}; ${NOTE_NEWER_VERSION}`);
    connection.close();
    const folder = () =>
      readdirSync(server.dataDir).map((name) => [
        name,
        readFileSync(path.join(server.dataDir, name), 'base64'),
      ]);

    const before = folder();
    await expect(server.start()).rejects.toThrow(/newer Waypost.*999-future.*Upgrade Waypost/);
    expect(folder()).toEqual(before);
  });
}

test('a newer PostgreSQL database is refused, with every row as it was', async ({ install }) => {
  const { server, storage, location } = await install('PostgreSQL');
  installData(RELEASE, location);
  // A migration that this version would apply, if it did not look at all of them first.
  await storage.rows(`DELETE FROM "Migration" WHERE "name" = '007-hits-by-day.sql'`);
  await storage.rows(NOTE_NEWER_VERSION);
  const everything = async () => [
    await readContents(location),
    await storage.rows('SELECT "name" FROM "Migration" ORDER BY 1'),
    await storage.rows(
      `SELECT relname, xmin FROM pg_class WHERE relnamespace = 'public'::regnamespace ORDER BY 1`,
    ),
  ];

  const before = await everything();
  await expect(server.start()).rejects.toThrow(/newer Waypost.*999-future.*Upgrade Waypost/);
  expect(await everything()).toEqual(before);
});
