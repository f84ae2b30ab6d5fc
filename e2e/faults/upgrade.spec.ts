import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { request } from '@playwright/test';
import Sqlite from 'libsql';
import { readMigrations } from '@/lib/platform/backup/migrations';
import { tablesOf } from '@/lib/platform/backup/tables';
import { sqliteFile } from '@/lib/platform/db/open-database';
import { ADMIN, type TestServer } from '../support/server';
import { signIn } from '../support/test';
import { makeEarlierDatabase, readContents } from './support/earlier-schema';
import { ROOT } from './support/storage';
import { DATABASES, expect, test } from './support/test';

const MIGRATIONS = await readMigrations(ROOT);
const TABLES = tablesOf(MIGRATIONS);
const NOTE_NEWER_VERSION = `INSERT INTO "Migration" VALUES ('999-future.sql')`;

/** The status of a call by the administrator, who signs in with their password. */
async function statusAsAdministrator(server: TestServer): Promise<number> {
  const browser = await request.newContext({ baseURL: server.url });
  await signIn({ request: browser }, ADMIN);
  const status = (await browser.get('/api/v1/users')).status();
  await browser.dispose();
  return status;
}

/** Uses the server as people would, and stops it. Gives an editor's token. */
async function fill(server: TestServer): Promise<string> {
  await server.start();
  await server.api('POST', '/redirects', { source: '/über', target: '/first', tags: ['old'] });
  await server.api('PATCH', '/redirects/1', { target: '/second' });
  await server.api('POST', '/redirects', { source: '/a/{x}', match: 'pattern', target: '/b/{x}' });
  await server.api('PATCH', '/settings', { permanentCacheSeconds: 77 });
  const { id: siteId } = await server.api('POST', '/sites', { name: 'Site', host: '127.0.0.1' });
  await server.api('POST', '/pages', { siteId, slug: 'about', title: 'About', body: 'Our story' });
  const { token } = await server.api('POST', '/tokens', { name: 'Editor', role: 'editor' });
  await statusAsAdministrator(server);
  await server.visit('/%C3%BCber');
  await server.stop();
  return token;
}

for (const database of DATABASES) {
  test(`a ${database} database of each earlier version opens with all its data`, async ({
    install,
  }) => {
    test.setTimeout(MIGRATIONS.length * 60_000);
    const donor = await install(database);
    const token = await fill(donor.server);
    const sample = await readContents(donor.location, TABLES);

    for (const [at, { name }] of MIGRATIONS.entries()) {
      await test.step(`up to ${name}`, async () => {
        // Without these, a start would make the administrator anew and hide their loss.
        const noAdministrator = { WAYPOST_ADMIN_EMAIL: '', WAYPOST_ADMIN_PASSWORD: '' };
        const { server, location } = await install(database, noAdministrator);
        const migrations = MIGRATIONS.slice(0, at + 1);
        await makeEarlierDatabase(location, migrations, sample);
        const before = await readContents(location, tablesOf(migrations));

        await server.start();
        const after = await readContents(location, TABLES);
        for (const [table, rows] of Object.entries(before)) {
          expect(rows.length, table).toBeGreaterThan(0);
          // The one column that a migration drops on purpose.
          const kept = rows.map(({ sessionVersion, ...row }) => expect.objectContaining(row));
          expect(after[table], table).toEqual(expect.arrayContaining(kept));
        }

        expect(await server.api('GET', '/redirects/1')).toMatchObject({ hits: 1, tags: ['old'] });
        expect(await server.api('GET', '/settings')).toMatchObject({ permanentCacheSeconds: 77 });
        expect((await server.visit('/%C3%BCber')).location).toBe('/second');
        expect((await server.visit('/a/1')).location).toBe('/b/1');
        if (before.Page) expect((await server.visit('/about')).body).toContain('Our story');
        expect(await statusAsAdministrator(server)).toBe(200);

        const loop = { source: '/b/{x}', match: 'pattern', target: '/a/{x}' };
        expect((await server.call('POST', '/redirects', { body: loop, token })).status).toBe(422);
        await server.api('POST', '/changes/2/revert', {});
        expect((await server.visit('/%C3%BCber')).location).toBe('/first');
        expect(await server.stop()).toBe(0);
      });
    }
  });
}

for (const journal of ['WAL', 'DELETE']) {
  test(`a newer SQLite database in ${journal} mode is refused, with every byte as it was`, async ({
    install,
  }) => {
    const { server } = await install('SQLite');
    await fill(server);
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
  await fill(server);
  // A migration that this version would apply, if it did not look at all of them first.
  await storage.rows(`DELETE FROM "Migration" WHERE "name" = '007-hits-by-day.sql'`);
  await storage.rows(NOTE_NEWER_VERSION);
  const everything = async () => [
    await readContents(location, TABLES),
    await storage.rows('SELECT "name" FROM "Migration" ORDER BY 1'),
    await storage.rows(
      `SELECT relname, xmin FROM pg_class WHERE relnamespace = 'public'::regnamespace ORDER BY 1`,
    ),
  ];

  const before = await everything();
  await expect(server.start()).rejects.toThrow(/newer Waypost.*999-future.*Upgrade Waypost/);
  expect(await everything()).toEqual(before);
});
