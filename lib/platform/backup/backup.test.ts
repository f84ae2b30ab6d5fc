import { cp, mkdir, readFile, readdir, stat, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import type { Database } from '@/lib/platform/db/database';
import { Prisma } from '@/lib/platform/db/generated/client';
import { openDatabase, sqliteFile, type DatabaseLocation } from '@/lib/platform/db/open-database';
import { identifier, join } from '@/lib/platform/db/sql';
import { ON_POSTGRES, newDatabaseUrl } from '@/lib/testing/test-database';
import { openTestInstance, temporaryFolder, visit } from '@/lib/testing/test-instance';
import { createBackup } from './create-backup';
import { readMigrations } from './migrations';
import { restoreBackup } from './restore-backup';
import { tablesOf } from './tables';
import { withStore } from './with-store';

const ROOT = path.resolve(import.meta.dirname, '../../..');
const TABLES = tablesOf(await readMigrations(ROOT));
const tableNamed = (name: string) => TABLES.find((table) => table.name === name)!;

/** One value for each type, so that every reference finds its row. */
const AWKWARD_VALUES = {
  INTEGER: 1,
  BIGINT: BigInt(Number.MAX_SAFE_INTEGER),
  TEXT: '["quoted", \'too\'] \\ \n\r\t\u2028 é 🦀 null',
  BOOLEAN: true,
  DATETIME: new Date('2030-01-31T09:00:00.123Z'),
  BLOB: new Uint8Array(Array.from({ length: 300_000 }, (_, index) => index % 256)),
};

async function newLocation({ sqlite = false, root = ROOT } = {}): Promise<DatabaseLocation> {
  const databaseUrl = sqlite ? undefined : (await newDatabaseUrl()) || undefined;
  return { root, dataDir: path.join(await temporaryFolder(), 'data'), databaseUrl };
}

const newFile = async () => path.join(await temporaryFolder(), 'waypost.backup');

async function withDatabase<Result>(
  location: DatabaseLocation,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const db = await openDatabase(location);
  return work(db).finally(() => db.$disconnect());
}

async function fillEveryTable(db: Database, tables = TABLES): Promise<void> {
  for (const { name, columns } of tables.filter((table) => table.initialRows === 0)) {
    await db.$executeRaw`
      INSERT INTO ${identifier(name)} (${join(columns.map((column) => identifier(column.name)))})
      VALUES (${join(columns.map((column) => AWKWARD_VALUES[column.type]))})`;
  }
}

/** As Prisma's schema sees it, which knows nothing of how a backup finds the tables. */
function contentsOf(location: DatabaseLocation): Promise<Record<string, unknown[]>> {
  return withDatabase(location, async (db) => {
    const models = db as unknown as Record<string, { findMany(): Promise<unknown[]> }>;
    const contents: Record<string, unknown[]> = {};
    for (const name of Object.values(Prisma.ModelName)) {
      contents[name] = await models[name.replace(/^./, (first) => first.toLowerCase())]!.findMany();
    }
    return contents;
  });
}

/** The one value that a restore changes. */
function withNewEpoch(contents: Record<string, unknown[]>) {
  const epoch = expect.stringMatching(/^[\da-f-]{36}$/);
  return { ...contents, State: contents.State!.map((row) => ({ ...(row as object), epoch })) };
}

test('every table moves from SQLite to the database under test, and back', async () => {
  let location = await newLocation({ sqlite: true });
  await withDatabase(location, async (db) => {
    await fillEveryTable(db);
    await db.content.create({ data: { hash: 'empty', bytes: new Uint8Array() } });
    await db.passwordAttempts.create({ data: { key: 'no time', points: 0, expire: null } });
    await db.redirect.updateMany({ data: { enabled: false, target: null, description: '' } });
    const days = Array.from({ length: 2500 }, (_, day) => String(day));
    await db.dailyHits.createMany({
      data: days.map((day) => ({ ruleId: 2, day, people: 1, crawlers: 0 })),
    });
  });
  const original = await contentsOf(location);
  expect(Object.keys(original).filter((name) => original[name]!.length === 0)).toEqual([]);

  const file = await newFile();
  for (const next of [await newLocation(), await newLocation({ sqlite: true })]) {
    const saved = await createBackup(location, file);
    expect(saved.rows).toMatchObject({ Redirect: 1, DailyHits: 2501 });
    expect((await stat(file)).mode & 0o777).toBe(0o600);
    expect(await restoreBackup(next, file, { force: false })).toEqual(saved);
    expect(await contentsOf(next)).toEqual(withNewEpoch(original));
    const where = { expire: AWKWARD_VALUES.DATETIME };
    expect(await withDatabase(next, (db) => db.passwordAttempts.count({ where }))).toBe(1);
    location = next;
  }
});

test('a backup sees one moment and holds up no writer, and a running instance follows a restore', async () => {
  const context = await openTestInstance({ WAYPOST_POLL_MS: '100' });
  const { config, db } = context;
  await createRedirect(context, { source: '/kept', target: '/new' });

  await withStore(config, 'read', async (store) => {
    expect(await store.countRows(tableNamed('Change'))).toBe(1);
    await createRedirect(context, { source: '/meanwhile', target: '/new' });
    expect(await store.countRows(tableNamed('Redirect'))).toBe(1);
  });

  const file = await newFile();
  await db.$transaction(async ({ redirect }) => {
    await redirect.updateMany({ data: { description: 'Not committed at the backup' } });
    await createBackup(config, file);
  });
  await createRedirect(context, { source: '/later', target: '/new' });
  const { epoch } = context.live;

  await expect(restoreBackup(config, file, { force: false })).rejects.toThrow(
    /not empty.*Redirect: 3 rows.*--force/,
  );
  await restoreBackup(config, file, { force: true });
  await expect.poll(() => context.live.epoch, { timeout: 60_000 }).not.toBe(epoch);
  expect(visit(context, '/later')).toBeNull();
  expect(visit(context, '/meanwhile')).toBe('301 https://example.com/new');
  expect(await db.redirect.count({ where: { description: '' } })).toBe(2);
  await createRedirect(context, { source: '/after', target: '/new' });
  expect(visit(context, '/after')).toBe('301 https://example.com/new');
});

test('a save that comes before the instance has noticed a restore builds on the restored data', async () => {
  const context = await openTestInstance({ WAYPOST_POLL_MS: '3600000' });
  const file = await newFile();
  await createBackup(context.config, file);
  await createRedirect(context, { source: '/lost', target: '/new' });
  await restoreBackup(context.config, file, { force: true });

  expect(await createRedirect(context, { source: '/after', target: '/new' })).toMatchObject({
    id: '1',
  });
  expect(visit(context, '/lost')).toBeNull();
  expect(visit(context, '/after')).toBe('301 https://example.com/new');
});

test('a backup that is damaged, newer or fails half-way changes nothing', async () => {
  const location = await newLocation();
  const file = await newFile();
  await expect(createBackup(location, file)).rejects.toThrow(/no database|never run/);
  await withDatabase(location, fillEveryTable);
  await createBackup(location, file);
  await withDatabase(location, (db) => db.redirect.updateMany({ data: { source: '/since' } }));
  const before = await contentsOf(location);

  const good = await readFile(file);
  const edited = (from: string | RegExp, to: string) =>
    gzipSync(gunzipSync(good).toString().replace(from, to));
  const flipped = Buffer.from(good);
  flipped[good.length - 6]! ^= 1;
  const lastRowTwice = edited(/(\[.*\n)((?:\{"table.*\n)*\{"rows.*)1\}\}\n$/, '$1$1$22}}\n');
  const refusals: [Buffer, RegExp][] = [
    [good.subarray(0, -20), /damaged/],
    [flipped, /damaged/],
    [edited(/^\[.*\n/m, ''), /rows are missing/],
    [edited(/\{"rows.*\n$/, ''), /rows are missing/],
    [edited('"columns":["', '"columns":["other'), /not as its migrations made it/],
    [edited('"version":1', '"version":2'), /newer Waypost.*format 2/],
    [edited('"migrations":[', '"migrations":["999-next.sql",'), /newer Waypost.*999-next/],
    [Buffer.from('source,target\n'), /not a file that "waypost backup" made/],
    [lastRowTwice, /unique/i],
  ];
  for (const [bytes, message] of refusals) {
    await writeFile(file, bytes);
    await expect(restoreBackup(location, file, { force: true })).rejects.toThrow(message);
  }
  expect(await contentsOf(location)).toEqual(before);

  const other = ON_POSTGRES ? await newFile() : sqliteFile(location.dataDir);
  if (ON_POSTGRES) await writeFile(other, 'Something else');
  await expect(createBackup(location, other)).rejects.toThrow(/exists, and is no backup/);
  expect(await readdir(path.dirname(file))).toEqual([path.basename(file)]);
});

test("the first version's backup opens in this one, beside another program's table", async () => {
  const root = await temporaryFolder();
  await mkdir(path.join(root, 'prisma/migrations'), { recursive: true });
  const first = 'prisma/migrations/001-redirects.sql';
  await cp(path.join(ROOT, first), path.join(root, first));
  await symlink(path.join(ROOT, 'lib'), path.join(root, 'lib'));
  const old = await newLocation({ root });
  await withDatabase(old, async (db) => fillEveryTable(db, tablesOf(await readMigrations(root))));

  // Made by this version, as before an upgrade, which must leave the old database as it is.
  const file = await newFile();
  const upgraded = { ...old, root: ROOT };
  expect((await createBackup(upgraded, file)).migrations).toEqual(['001-redirects.sql']);

  const location = await newLocation();
  await withDatabase(location, async (db) => {
    await db.$executeRaw`CREATE TABLE "Guest" ("id" INTEGER)`;
    await db.$executeRaw`INSERT INTO "Guest" VALUES (7)`;
  });
  await restoreBackup(location, file, { force: false });
  const restored = await contentsOf(location);
  expect(restored.User).toHaveLength(1);
  expect(restored).toEqual(withNewEpoch(await contentsOf(upgraded)));
  const guests = await withDatabase(location, (db) => db.$queryRaw`SELECT "id" FROM "Guest"`);
  expect(guests).toEqual([{ id: 7 }]);
});
