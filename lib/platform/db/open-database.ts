import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SqlDriverAdapter } from '@prisma/driver-adapter-utils';
import type { Database } from './database';
import { setDialect } from './dialect';
import type { PrismaClient } from './generated/client';
import { migrate } from './migrate';
import { withPlainErrors } from './plain-errors';
import { connectSqlite } from './sqlite-adapter';

/** Long enough for an import of a million rows, and for a save that waits behind one. */
const TRANSACTION_LIMIT_MS = 30 * 60_000;

export interface DatabaseLocation {
  /** The folder that holds package.json. */
  root: string;
  dataDir: string;
  /** PostgreSQL, instead of SQLite in the data folder. */
  databaseUrl: string | undefined;
}

interface Driver {
  adapter: SqlDriverAdapter;
  Client: typeof PrismaClient;
}

/** Opens the database, creating and migrating it as needed. */
export async function openDatabase(location: DatabaseLocation): Promise<Database> {
  const { root, databaseUrl } = location;
  setDialect(databaseUrl ? 'postgres' : 'sqlite');
  const { adapter, Client } = await (databaseUrl ? postgres(databaseUrl) : sqlite(location));
  try {
    await migrate(adapter, path.join(root, 'prisma/migrations'), async () => {
      if (!databaseUrl) await adapter.executeScript('PRAGMA journal_mode = WAL');
    });
  } catch (error) {
    await adapter.dispose();
    throw error;
  }
  const { provider, adapterName } = adapter;
  const database = new Client({
    adapter: { provider, adapterName, connect: async () => adapter },
    transactionOptions: { maxWait: TRANSACTION_LIMIT_MS, timeout: TRANSACTION_LIMIT_MS },
  });
  await database.$connect();
  return withPlainErrors(database);
}

export function sqliteFile(dataDir: string): string {
  return path.join(dataDir, 'waypost.db');
}

async function sqlite({ root, dataDir }: DatabaseLocation): Promise<Driver> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const url = pathToFileURL(sqliteFile(dataDir)).href;
  const { PrismaClient } = await import('./generated/client');
  return {
    adapter: connectSqlite(path.join(root, 'lib/platform/db/sqlite-worker.mjs'), url),
    Client: PrismaClient,
  };
}

async function postgres(url: string): Promise<Driver> {
  const { connectPostgres } = await import('./postgres-adapter');
  const generated = await import('./generated/postgres/client');
  // Both clients are generated from the one schema, so SQLite's types describe this one too.
  const Client = generated.PrismaClient as unknown as typeof PrismaClient;
  return { adapter: await connectPostgres(url), Client };
}
