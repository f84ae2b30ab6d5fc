import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Database } from './database';
import { PrismaClient } from './generated/client';
import { migrate } from './migrate';
import { connectSqlite } from './sqlite-adapter';

/** Long enough for an import of a million rows, and for a save that waits behind one. */
const TRANSACTION_LIMIT_MS = 30 * 60_000;

export interface DatabaseLocation {
  /** The folder that holds package.json. */
  root: string;
  dataDir: string;
}

/** Opens the database, creating and migrating it as needed. */
export async function openDatabase({ root, dataDir }: DatabaseLocation): Promise<Database> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const url = pathToFileURL(path.join(dataDir, 'waypost.db')).href;
  const adapter = connectSqlite(path.join(root, 'lib/db/sqlite-worker.mjs'), url);
  try {
    await migrate(adapter, path.join(root, 'prisma/migrations/sqlite'));
  } catch (error) {
    await adapter.dispose();
    throw error;
  }
  const { provider, adapterName } = adapter;
  const database = new PrismaClient({
    adapter: { provider, adapterName, connect: async () => adapter },
    transactionOptions: { maxWait: TRANSACTION_LIMIT_MS, timeout: TRANSACTION_LIMIT_MS },
  });
  await database.$connect();
  return database;
}
