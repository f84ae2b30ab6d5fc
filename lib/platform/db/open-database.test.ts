import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { WaypostError } from '@/lib/base/errors';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { ON_POSTGRES } from '@/lib/testing/test-database';
import {
  openAnother,
  openDisposableInstance,
  temporaryFolder,
  visit,
} from '@/lib/testing/test-instance';
import { migrate } from './migrate';
import { sqliteFile } from './open-database';
import { connectSqlite } from './sqlite-adapter';

const day = (ruleId: number) => ({ data: { ruleId, day: '2030-01-01', people: 1, crawlers: 0 } });

function connect(folder: string) {
  const url = pathToFileURL(path.join(folder, 'waypost.db')).href;
  const adapter = connectSqlite(path.join(import.meta.dirname, 'sqlite-worker.mjs'), url);
  onTestFinished(() => adapter.dispose());
  return adapter;
}

test('a write made during another transaction survives its rollback', async () => {
  const { db } = await openDisposableInstance();
  let write: Promise<unknown> | undefined;
  const failing = db.$transaction(async (transaction) => {
    await transaction.dailyHits.create(day(1));
    write = Promise.resolve(db.dailyHits.create(day(2)));
    await sleep(100);
    throw new Error('roll back');
  });
  await expect(failing).rejects.toThrow('roll back');
  await write;
  expect((await db.dailyHits.findMany()).map(({ ruleId }) => ruleId)).toEqual([2]);
});

test('a read neither waits for an open transaction nor sees its rows', async () => {
  const { db } = await openDisposableInstance();
  await db.$transaction(async (transaction) => {
    await transaction.dailyHits.create(day(1));
    expect(await db.dailyHits.count()).toBe(0);
  });
  expect(await db.dailyHits.count()).toBe(1);
});

test.skipIf(ON_POSTGRES)(
  'a locked SQLite file refuses a save in plain words, while visitors are still redirected',
  async () => {
    const context = await openDisposableInstance();
    await createRedirect(context, { source: '/a', target: '/b' });
    const lock = await connect(context.config.dataDir).startTransaction();
    await expect(createRedirect(context, { source: '/c', target: '/d' })).rejects.toMatchObject({
      code: 'unavailable',
      message: expect.stringContaining('locked'),
    });
    expect(visit(context, '/a')).toBe('301 https://example.com/b');
    await lock.rollback();
    await createRedirect(context, { source: '/c', target: '/d' });
    expect(visit(context, '/c')).toBe('301 https://example.com/d');
  },
);

test.skipIf(ON_POSTGRES)('SQLite has a commit on the disk before it acknowledges it', async () => {
  const { db } = await openDisposableInstance();
  const FULL = 2;
  expect(await db.$transaction((writer) => writer.$queryRaw`PRAGMA synchronous`)).toEqual([
    { synchronous: FULL },
  ]);
});

test.skipIf(ON_POSTGRES)('a full SQLite file keeps no part of a transaction', async () => {
  const { db } = await openDisposableInstance();
  await db.$queryRaw`PRAGMA max_page_count = 200`;
  const tooLarge = { data: { hash: 'large', bytes: new Uint8Array(2_000_000) } };
  // SQLite rolls back by itself at the first statement, so the second would stand alone.
  const failing = db.$transaction((transaction) =>
    transaction.content.create(tooLarge).catch(() => transaction.dailyHits.create(day(1))),
  );
  await expect(failing).rejects.toEqual(
    new WaypostError('unavailable', 'The database is full. Nothing was changed; try again.'),
  );
  expect(await db.dailyHits.count()).toBe(0);
});

test.skipIf(ON_POSTGRES)('a SQLite file that was replaced takes no more writes', async () => {
  const context = await openDisposableInstance({ WAYPOST_LOG_LEVEL: 'silent' });
  const file = sqliteFile(context.config.dataDir);
  await writeFile(`${file}.new`, '');
  await rename(`${file}.new`, file);
  await expect(createRedirect(context, { source: '/a', target: '/b' })).rejects.toThrow(
    /waypost\.db has been replaced.*restart Waypost/,
  );
});

test('the migrations make exactly the columns of the Prisma schema', async () => {
  const { db, config } = await openDisposableInstance();
  const schema = await readFile(path.join(config.root, 'prisma/schema.prisma'), 'utf8');
  const declared = [...schema.matchAll(/^model (\w+) \{(.*?)^\}/gms)].flatMap(([, model, body]) =>
    [
      ...body!.matchAll(/^ {2}(\w+) +(?:String|Int|BigInt|Boolean|Bytes|Float|DateTime)\b(\?)?/gm),
    ].map(([, column, optional]) => `${model}.${column}${optional ?? ''}`),
  );
  const made = ON_POSTGRES
    ? await db.$queryRaw<{ name: string }[]>`
      SELECT table_name || '.' || column_name || CASE is_nullable WHEN 'YES' THEN '?' ELSE '' END AS name
      FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> 'Migration'`
    : await db.$queryRaw<{ name: string }[]>`
      SELECT t.name || '.' || c.name || iif(c."notnull", '', '?') AS name
      FROM sqlite_schema t, pragma_table_info(t.name) c
      WHERE t.type = 'table' AND t.name <> 'Migration' AND t.name NOT LIKE 'sqlite%'`;
  expect(made.map(({ name }) => name).sort()).toEqual(declared.sort());
});

test('a database from a newer version is refused', async () => {
  const context = await openDisposableInstance();
  await context.db.$executeRaw`INSERT INTO "Migration" VALUES ('999-future.sql')`;
  await expect(openAnother(context)).rejects.toThrow(/newer Waypost.*999-future/);
});

test('a migration that fails leaves nothing behind, and can be run again', async () => {
  const folder = await temporaryFolder();
  const migrations = path.join(folder, 'migrations');
  const file = path.join(migrations, '001-test.sql');
  const adapter = connect(folder);
  await mkdir(migrations);
  await writeFile(file, 'CREATE TABLE a (x); NOT SQL;');
  await expect(migrate(adapter, migrations)).rejects.toThrow();
  await writeFile(file, 'CREATE TABLE a (x); INSERT INTO a VALUES (1);');
  await migrate(adapter, migrations);
  const { rows } = await adapter.queryRaw({ sql: 'SELECT x FROM a', args: [], argTypes: [] });
  expect(rows).toHaveLength(1);
});
