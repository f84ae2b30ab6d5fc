// Opening a database takes half a second (its threads, and Prisma's query compiler), and a new client
// compiles each query again. So a worker keeps its databases open, and empties them between tests.
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { createBackup } from '@/lib/platform/backup/create-backup';
import { restoreBackup } from '@/lib/platform/backup/restore-backup';
import type { Database } from '@/lib/platform/db/database';
import { setDialect } from '@/lib/platform/db/dialect';
import { openDatabase, sqliteFile, type DatabaseLocation } from '@/lib/platform/db/open-database';
import { newDatabaseUrl } from './test-database';

const ROOT = path.resolve(import.meta.dirname, '../..');

interface PooledDatabase extends DatabaseLocation {
  db: Database;
  emptyBackup: string;
}

const idle: PooledDatabase[] = [];

/** An empty database and data folder, for this test alone until it ends. */
export async function borrowDatabase(): Promise<PooledDatabase> {
  const pooled = idle.pop() ?? (await openPooled());
  // An earlier test may have opened the other kind of database.
  setDialect(pooled.databaseUrl ? 'postgres' : 'sqlite');
  onTestFinished(async ({ task }) => {
    // A test that failed or timed out may still be writing.
    if (task.result?.state === 'fail') return;
    await empty(pooled);
    idle.push(pooled);
  });
  return pooled;
}

async function openPooled(): Promise<PooledDatabase> {
  const folder = await mkdtemp(path.join(inject('runFolder'), 'database-'));
  const databaseUrl = (await newDatabaseUrl()) || undefined;
  const location = { root: ROOT, dataDir: path.join(folder, 'data'), databaseUrl };
  await mkdir(location.dataDir);
  const db = await openDatabase(location);
  const emptyBackup = path.join(folder, 'empty.backup');
  await createBackup(location, emptyBackup);
  return { ...location, db, emptyBackup };
}

async function empty(pooled: PooledDatabase): Promise<void> {
  await restoreBackup(pooled, pooled.emptyBackup, { force: true });
  for (const name of await readdir(pooled.dataDir)) {
    const file = path.join(pooled.dataDir, name);
    if (!file.startsWith(sqliteFile(pooled.dataDir))) await rm(file, { recursive: true });
  }
}
