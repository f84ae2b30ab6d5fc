import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { CREATE_MIGRATION_TABLE } from '@/lib/platform/db/migrate';
import type { DatabaseLocation } from '@/lib/platform/db/open-database';
import {
  damaged,
  newerBackup,
  readBackupHeader,
  readBackupSlices,
  type BackupSummary,
  type OnProgress,
} from './backup-file';
import { applyMigrations, pickMigrations, readMigrations } from './migrations';
import type { Store } from './store';
import { tablesOf, type Table } from './tables';
import { withStore } from './with-store';

interface RestoreOptions {
  /** Replace a database that holds data. */
  force: boolean;
  onProgress?: OnProgress;
}

/**
 * Makes the tables anew as they were at the backup, fills them and migrates on, all in one
 * transaction. Running instances keep serving, and reload when it is done.
 */
export async function restoreBackup(
  location: DatabaseLocation,
  file: string,
  { force, onProgress }: RestoreOptions,
): Promise<BackupSummary> {
  const known = await readMigrations(location.root);
  const header = await readBackupHeader(file);
  const migrations = pickMigrations(known, header.migrations, (name) =>
    newerBackup(file, `migration ${name}`),
  );
  const tables = tablesOf(migrations);
  // Damage may only show at the file's end, so it is read once before any editor has to wait.
  await readThrough(file, tables);

  return withStore(location, 'write', async (store) => {
    const present = tablesOf(pickMigrations(known, await store.appliedMigrations(), newerDatabase));
    if (!force) await refuseData(store, present);
    await store.run(`DROP TABLE IF EXISTS "Migration"; ${CREATE_MIGRATION_TABLE}`);
    for (const { name } of present.toReversed()) await store.run(`DROP TABLE "${name}"`);
    await applyMigrations(store, migrations);
    for (const { name } of tables.toReversed()) await store.run(`DELETE FROM "${name}"`);

    const rows = await readThrough(file, tables, async (table, slice, done) => {
      await store.insertRows(table, slice);
      onProgress?.(table.name, done);
    });

    const later = known.filter((migration) => !migrations.includes(migration));
    await applyMigrations(store, later);
    // Revisions may now mean other changes. A new epoch makes instances and gateways start over.
    // It is set here, as an instance may first meet it inside a save, where it cannot write one.
    await store.run(`UPDATE "State" SET "epoch" = '${crypto.randomUUID()}'`);
    return { ...header, rows };
  });
}

/** Counts each table's rows, and makes sure that the file holds just these tables. */
async function readThrough(
  file: string,
  tables: readonly Table[],
  take?: (table: Table, rows: string[], rowsSoFar: number) => Promise<void>,
): Promise<BackupSummary['rows']> {
  const counts: BackupSummary['rows'] = {};
  for await (const { table: name, columns, rows } of readBackupSlices(file)) {
    const table = tables.find((each) => each.name === name);
    if (!table || table.columns.map((column) => column.name).join() !== columns.join()) {
      damaged(file, `the table ${name} is not as its migrations made it`);
    }
    const done = (counts[name] = (counts[name] ?? 0) + rows.length);
    if (rows.length > 0) await take?.(table, rows, done);
  }
  const missing = tables.find(({ name }) => !(name in counts));
  return missing ? damaged(file, `the table ${missing.name} is missing`) : counts;
}

async function refuseData(store: Store, tables: readonly Table[]): Promise<void> {
  const held: string[] = [];
  for (const table of tables) {
    const rows = await store.countRows(table);
    if (rows > table.initialRows) held.push(`${table.name}: ${countOf(rows, 'row')}`);
  }
  if (held.length === 0) return;
  throw new WaypostError(
    'conflict',
    `The database is not empty (${held.join(', ')}). Add --force to replace all that it holds.`,
  );
}

function newerDatabase(migration: string): WaypostError {
  return new WaypostError(
    'conflict',
    `The database comes from a newer Waypost (it has migration ${migration}). To go back to this version, restore into a new data folder or database.`,
  );
}
