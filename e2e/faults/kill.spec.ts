import { applyMigrations, readMigrations } from '@/lib/platform/backup/migrations';
import { withStore } from '@/lib/platform/backup/with-store';
import { CREATE_MIGRATION_TABLE } from '@/lib/platform/db/migrate';
import type { TestServer } from '../support/server';
import { UNCOUNTED, countRows, expectAgreement } from './support/agreement';
import { killInsideWrite, untilKilled } from './support/kill';
import { ROOT } from './support/storage';
import { DATABASES, expect, numberedRows, test } from './support/test';

const IMPORTED_ROWS = 5000;
const SUB_PAGES = 100;
const DAYS_OF_HITS = 400_000;

/** For each source, the targets that it may have: two while an edit awaits its answer. */
type Expectations = Map<string, (string | undefined)[]>;

/** Creates, changes and deletes redirects, and notes what was acknowledged. */
async function edit(server: TestServer, folder: string, count: number, expected: Expectations) {
  for (let n = 0; n < count; n++) {
    const source = `${folder}/${n}`;
    async function save(method: string, route: string, target?: string) {
      expected.set(source, [expected.get(source)?.[0], target]);
      const answer = await server.api(method, route, target && { source, target });
      expected.set(source, [target]);
      return answer;
    }
    const { id } = await save('POST', '/redirects', '/first');
    if (n % 3 > 0) await save('PATCH', `/redirects/${id}`, '/second');
    if (n % 3 > 1) await save('DELETE', `/redirects/${id}`);
  }
}

for (const database of DATABASES) {
  test.describe(`SIGKILL on ${database}`, () => {
    test('during edits loses none that was acknowledged', async ({ install, startGateway }) => {
      const installation = await install(database);
      const { server, storage } = installation;
      const gateway = await startGateway(await server.start());
      const expected: Expectations = new Map();

      for (const kill of [1, 2, 3]) {
        await untilKilled(async (round) => {
          const editors = (name: string, count: number) =>
            [1, 2, 3].map((n) => edit(server, `/${kill}/${round}/${name}${n}`, count, expected));
          await Promise.all(editors('before', 3));
          const watch = await storage.watch({ table: 'Redirect' });
          return killInsideWrite(server, watch, Promise.all(editors('during', 20)));
        });
        await server.start();
        await gateway.catchUpWith(server);
        for (const [source, targets] of expected) {
          const { location } = await server.visit(source, UNCOUNTED);
          expect(targets, source).toContain(location);
          expect((await gateway.visit(source, UNCOUNTED)).location, source).toBe(location);
        }
        await expectAgreement(installation);
      }
    });

    test('during an import leaves all of its rows or none', async ({ install }) => {
      const installation = await install(database);
      const { server, storage } = installation;
      await server.start();
      await server.api('POST', '/redirects', { source: '/earlier', target: '/new' });
      const send = (round: number) =>
        server.api('POST', '/import', numberedRows(IMPORTED_ROWS, `/old-${round}/`, '/new/'));

      const round = await untilKilled(async (round) =>
        killInsideWrite(server, await storage.watch({ table: 'Redirect' }), send(round)),
      );
      await server.start();
      const acknowledged = 1 + round * IMPORTED_ROWS;
      const count = await countRows(installation, '"Redirect"');
      expect([acknowledged, acknowledged + IMPORTED_ROWS]).toContain(count);
      await expectAgreement(installation);

      await send(round);
      expect(await countRows(installation, '"Redirect"')).toBe(acknowledged + IMPORTED_ROWS);
    });

    test('during a slug change moves all pages with their redirects, or none', async ({
      install,
    }) => {
      const installation = await install(database);
      const { server, storage } = installation;
      await server.start();
      const { id: siteId } = await server.api('POST', '/sites', { name: 'A', host: '127.0.0.1' });
      const top = await server.api('POST', '/pages', { siteId, slug: 'v0', title: 'Top' });
      const subPages = Array.from({ length: SUB_PAGES }, (_, n) => `page-${n}`);
      for (const slug of subPages) {
        await server.api('POST', '/pages', { siteId, parentId: top.id, slug, title: slug });
      }

      const round = await untilKilled(async (round) => {
        const watch = await storage.watch({ table: 'Redirect' });
        const rename = server.api('PATCH', `/pages/${top.id}`, { slug: `v${round + 1}` });
        return killInsideWrite(server, watch, rename);
      });
      await server.start();
      const { slug } = await server.api('GET', `/pages/${top.id}`);
      const renames = Number(slug.slice(1));
      expect([round, round + 1]).toContain(renames);
      expect(await countRows(installation, '"Redirect"')).toBe(renames * (SUB_PAGES + 1));
      for (const end of ['', ...subPages.map((name) => `/${name}`)]) {
        expect((await server.visit(`/${slug}${end}`)).status).toBe(200);
        const { location } = await server.visit(`/v0${end}`, UNCOUNTED);
        expect(location).toBe(renames > 0 ? `/${slug}${end}` : undefined);
      }
      await expectAgreement(installation);
    });

    test('during a migration leaves a database that the next start completes', async ({
      install,
    }) => {
      const migrations = await readMigrations(ROOT);
      // This one drops an index of the hits and builds another, which takes a while on so many.
      const slow = migrations.findIndex(({ name }) => name === '007-hits-by-day.sql');

      await untilKilled(async () => {
        const installation = await install(database);
        const { server, storage, location } = installation;
        await withStore(location, 'write', async (store) => {
          await store.run(CREATE_MIGRATION_TABLE);
          await applyMigrations(store, migrations.slice(0, slow));
          await store.run(`
            WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n WHERE id < ${DAYS_OF_HITS})
            INSERT INTO "DailyHits" SELECT id, '2030-01-01', 2, 1 FROM n`);
        });
        if (database === 'SQLite') await storage.rows('PRAGMA wal_checkpoint(TRUNCATE)');

        const watch = await storage.watch({ table: 'DailyHits', bytes: 500_000 });
        if (!(await killInsideWrite(server, watch, server.start()))) return false;
        const applied = await countRows(installation, '"Migration"');
        expect(applied).toBeLessThan(migrations.length);

        // Half of that migration would make this start fail, or leave the table without its index.
        await server.start();
        expect(await countRows(installation, '"Migration"')).toBe(migrations.length);
        const indexes =
          database === 'SQLite' ? 'sqlite_schema WHERE name' : 'pg_class WHERE relname';
        expect(await countRows(installation, `${indexes} LIKE 'DailyHits_day_people%'`)).toBe(1);
        expect(await countRows(installation, '"DailyHits" WHERE "people" = 2')).toBe(DAYS_OF_HITS);
        await server.api('POST', '/redirects', { source: '/old', target: '/new' });
        await expectAgreement(installation);
        return true;
      });
    });
  });
}
