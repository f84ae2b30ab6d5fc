import { linkSync, renameSync, statSync, unlinkSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { sqliteFile } from '@/lib/platform/db/open-database';
import type { Service } from '@/lib/testing/services';
import { FormPage } from '../support/form';
import { ADMIN, type TestServer } from '../support/server';
import { submitSignIn } from '../support/sign-in-form';
import { signIn } from '../support/test';
import { countRows, expectAgreement } from './support/agreement';
import { limitFileSize } from './support/process-status';
import { expect, numberedRows, test, type DatabaseKind, type Installation } from './support/test';

interface Outage {
  database: DatabaseKind;
  name: string;
  message: RegExp;
  /** Gives what ends it. */
  begin(installation: Installation, postgres: Service): Promise<() => unknown>;
  /** What only this outage touches. The page is signed in, and is not the one with the form. */
  alsoExpect?(server: TestServer, page: Page): Promise<void>;
}

/** A second name keeps the file's bytes, so that it can be put back. */
function deleteForNow(file: string): () => void {
  linkSync(file, `${file}.kept`);
  unlinkSync(file);
  return () => renameSync(`${file}.kept`, file);
}

const LOCKED = {
  name: 'is locked',
  message: /^The database is locked by another program\./,
  begin: ({ storage }: Installation) => storage.lock(),
};

const OUTAGES: Outage[] = [
  { database: 'SQLite', ...LOCKED },
  { database: 'PostgreSQL', ...LOCKED },
  {
    database: 'SQLite',
    name: 'is full',
    message: /^The database cannot be read or written: its disk may be full/,
    async begin({ server }) {
      limitFileSize(server, 1);
      return () => limitFileSize(server, 'unlimited');
    },
    async alsoExpect(server, page) {
      expect(await server.call('POST', '/import', { body: '/a,/b' })).toMatchObject({
        status: 503,
        body: { error: { message: expect.stringContaining('disk is full') } },
      });
      const stranger = await page.context().browser()!.newPage();
      await stranger.goto(`${server.url}/admin/sign-in`);
      await submitSignIn(stranger, ADMIN);
      await expect(stranger.getByText('The database is locked, full or away')).toBeVisible();
      await stranger.close();
    },
  },
  {
    database: 'SQLite',
    name: 'is deleted',
    message: /^The database file waypost\.db has been deleted or moved\./,
    begin: async ({ server }) => deleteForNow(sqliteFile(server.dataDir)),
    async alsoExpect(server) {
      // The server holds the last copy, so its rules must still come out.
      expect(await server.api('GET', '/export?format=csv')).toContain('/counted');
    },
  },
  {
    database: 'SQLite',
    name: 'loses its log',
    message: /^The database file waypost\.db-wal has been deleted or moved\./,
    begin: async ({ server }) => deleteForNow(`${sqliteFile(server.dataDir)}-wal`),
  },
  {
    database: 'SQLite',
    name: 'is moved with its folder',
    message: /^The database file waypost\.db has been deleted or moved\./,
    async begin({ server: { dataDir } }) {
      renameSync(dataDir, `${dataDir}-moved`);
      return () => renameSync(`${dataDir}-moved`, dataDir);
    },
  },
  {
    database: 'PostgreSQL',
    name: 'is stopped',
    message: /^The database is not available \(/,
    async begin(_installation, postgres) {
      await postgres.stop();
      return () => postgres.start();
    },
    async alsoExpect(server, page) {
      const away = { status: 503, headers: { 'retry-after': '10' } };
      expect(await server.visit('/about')).toMatchObject(away);
      expect(await server.visit('/admin/sign-in')).toMatchObject(away);
      expect((await page.request.get('/api/v1/redirects')).status()).toBe(503);
      expect((await page.goto('/admin/redirects'))!.status()).toBe(503);
      await expect(page.getByText('Waypost cannot reach its database')).toBeVisible();
    },
  },
];

async function expectRedirects(server: TestServer, visits: number): Promise<void> {
  for (let n = 0; n < visits; n++) expect((await server.visit('/counted')).location).toBe('/new');
}

for (const { database, name, message, begin, alsoExpect } of OUTAGES) {
  test(`${database} ${name}: visitors, input and hits are safe`, async ({
    install,
    postgres,
    browser,
  }) => {
    const installation = await install(database);
    const { server, storage } = installation;
    await server.start();
    await server.api('POST', '/redirects', { source: '/counted', target: '/new' });
    const site = await server.api('POST', '/sites', { name: 'Example', host: '127.0.0.1' });
    await server.api('POST', '/pages', { siteId: site.id, slug: 'about', title: 'About' });
    const context = await browser.newContext({ baseURL: server.url });
    const page = await context.newPage();
    await signIn(page, ADMIN);
    const form = await new FormPage(page).open();
    await form.fill('/typed', '/kept');
    await expectRedirects(server, 5);

    const end = await begin(installation, postgres);
    try {
      await expectRedirects(server, 20);
      // One write in a transaction, and one on its own.
      const refusals = await Promise.all([
        server.call('POST', '/redirects', { body: { source: '/refused', target: '/new' } }),
        server.call('POST', '/tokens', { body: { name: 'Refused', role: 'editor' } }),
      ]);
      for (const { status, headers, body } of refusals) {
        expect(body.error).toEqual({
          code: 'unavailable',
          message: expect.stringMatching(message),
        });
        expect([status, headers.get('retry-after')]).toEqual([503, '10']);
      }

      await form.press('Save');
      await expect(page.getByText(message).first()).toBeVisible({ timeout: 60_000 });
      await expect(form.source).toHaveValue('/typed');
      await expect(form.target).toHaveValue('/kept');
      // This route clears the cookie of a session that it cannot find.
      await page.request.get('/api/auth/session');
      await alsoExpect?.(server, await context.newPage());

      await expect.poll(() => server.output).toContain('Could not store hits');
      await expectRedirects(server, 20);
    } finally {
      await end();
    }

    await form.save();
    await expect.poll(async () => (await server.api('GET', '/redirects/1')).hits).toBe(45);
    expect((await server.visit('/about')).status).toBe(200);
    await context.close();

    // Only what is really on the disk outlasts this.
    await server.stop('SIGKILL');
    await server.start();
    expect(await storage.rows('SELECT "source", "hits" FROM "Redirect" ORDER BY "id"')).toEqual([
      ['/counted', '45'],
      ['/typed', '0'],
    ]);
    await expectAgreement(installation);
  });
}

test('SQLite fills up in the middle of an import, which leaves nothing', async ({ install }) => {
  const installation = await install('SQLite');
  const { server } = installation;
  await server.start();
  const body = numberedRows(10_000, '/old/', '/new/');
  // Room for the upload, and for a part of its rows.
  limitFileSize(server, statSync(`${sqliteFile(server.dataDir)}-wal`).size + 2 * body.length);

  expect(await server.call('POST', '/import', { body })).toMatchObject({
    status: 503,
    body: { error: { message: expect.stringMatching(/^The database .* may be full/) } },
  });
  expect(await countRows(installation, '"Redirect"')).toBe(0);
  await expectAgreement(installation);

  limitFileSize(server, 'unlimited');
  expect(await server.api('POST', '/import', body)).toMatchObject({ created: 10_000 });
  await expectAgreement(installation);
});
