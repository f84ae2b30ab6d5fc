import { readFile, readdir } from 'node:fs/promises';
import path from 'node:path';
import type { SqlDriverAdapter } from '@prisma/driver-adapter-utils';
import { WaypostError } from '@/lib/base/errors';
import { statement } from './guarded-transaction';

export const CREATE_MIGRATION_TABLE =
  'CREATE TABLE IF NOT EXISTS "Migration" ("name" TEXT PRIMARY KEY);';

export async function listMigrations(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => /^[\w-]+\.sql$/.test(name)).sort();
}

/**
 * Applies the folder's SQL files in order, each whole or not at all. Prisma's own migrate command
 * would have to download its schema engine first. `prepare` runs once the database is known not to
 * come from a newer version, which must be left as it is.
 */
export async function migrate(
  adapter: SqlDriverAdapter,
  folder: string,
  prepare?: () => Promise<void>,
): Promise<void> {
  const known = await listMigrations(folder);
  await adapter.executeScript(CREATE_MIGRATION_TABLE);
  const applied = await appliedMigrations(adapter);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new WaypostError(
      'conflict',
      `The database comes from a newer Waypost (it has migration ${unknown}). Upgrade Waypost to open it.`,
    );
  }
  await prepare?.();
  for (const name of known.filter((name) => !applied.includes(name))) {
    const statements = await readFile(path.join(folder, name), 'utf8');
    try {
      await adapter.executeScript(
        `BEGIN; INSERT INTO "Migration" VALUES ('${name}');\n${statements}\nCOMMIT;`,
      );
    } catch (error) {
      // Another process may have got there first.
      if (!(await appliedMigrations(adapter)).includes(name)) throw error;
    }
  }
}

async function appliedMigrations(adapter: SqlDriverAdapter): Promise<string[]> {
  const query = statement('SELECT "name" FROM "Migration"');
  return (await adapter.queryRaw(query)).rows.map(([name]) => String(name));
}
