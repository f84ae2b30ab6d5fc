import { stat } from 'node:fs/promises';
import { WaypostError } from '@/lib/base/errors';
import type { DatabaseLocation } from '@/lib/platform/db/open-database';
import {
  readBackupHeader,
  writeBackupFile,
  type BackupSummary,
  type OnProgress,
  type Slice,
} from './backup-file';
import { pickMigrations, readMigrations } from './migrations';
import type { Store } from './store';
import { tablesOf, type Table } from './tables';
import { withStore } from './with-store';

/** Saves the database as it is at one moment. It changes nothing, and so does not migrate it. */
export async function createBackup(
  location: DatabaseLocation,
  file: string,
  onProgress?: OnProgress,
): Promise<BackupSummary> {
  await refuseOtherFile(file);
  const known = await readMigrations(location.root);
  return withStore(location, 'read', async (store) => {
    const applied = pickMigrations(known, await store.appliedMigrations(), newerDatabase);
    if (applied.length === 0) {
      throw new WaypostError(
        'not_found',
        'Waypost has never run on this database. Check WAYPOST_DATA_DIR or DATABASE_URL.',
      );
    }
    const header = {
      createdAt: new Date().toISOString(),
      migrations: applied.map(({ name }) => name),
    };
    return writeBackupFile(file, header, readTables(store, tablesOf(applied), onProgress));
  });
}

async function* readTables(
  store: Store,
  tables: readonly Table[],
  onProgress?: OnProgress,
): AsyncGenerator<Slice> {
  for (const table of tables) {
    const heading = { table: table.name, columns: table.columns.map(({ name }) => name) };
    yield { ...heading, rows: [] };
    let done = 0;
    for await (const rows of store.readRows(table)) {
      yield { ...heading, rows };
      onProgress?.(table.name, (done += rows.length));
    }
  }
}

/** Last night's backup may be replaced; the database itself, by a slip of the hand, may not. */
async function refuseOtherFile(file: string): Promise<void> {
  const existing = await stat(file).catch(() => null);
  if (!existing?.isFile() || existing.size === 0) return;
  await readBackupHeader(file).catch(() => {
    throw new WaypostError('conflict', `${file} exists, and is no backup. Choose another name.`);
  });
}

function newerDatabase(migration: string): WaypostError {
  return new WaypostError(
    'conflict',
    `The database comes from a newer Waypost (it has migration ${migration}). Back it up with that version.`,
  );
}
