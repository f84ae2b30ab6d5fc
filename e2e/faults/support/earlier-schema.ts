import { applyMigrations, type Migration } from '@/lib/platform/backup/migrations';
import { tablesOf, type Column, type Table } from '@/lib/platform/backup/tables';
import { withStore } from '@/lib/platform/backup/with-store';
import { CREATE_MIGRATION_TABLE } from '@/lib/platform/db/migrate';
import type { DatabaseLocation } from '@/lib/platform/db/open-database';

export type Row = Record<string, unknown>;
export type Contents = Record<string, Row[]>;

/** The text passes as JSON, and the same values everywhere satisfy the references between tables. */
const FILLERS: Record<Column['type'], unknown> = {
  INTEGER: 1,
  BIGINT: 5_000_000_000,
  TEXT: '[]',
  BOOLEAN: false,
  DATETIME: '2100-01-01T00:00:00.000Z',
  BLOB: '00ff',
};

export function readContents(location: DatabaseLocation, tables: Table[]): Promise<Contents> {
  return withStore(location, 'read', async (store) => {
    const contents: Contents = {};
    for (const table of tables) {
      const rows: Row[] = (contents[table.name] = []);
      for await (const slice of store.readRows(table)) {
        for (const cells of slice.map((json) => JSON.parse(json))) {
          rows.push(Object.fromEntries(table.columns.map(({ name }, at) => [name, cells[at]])));
        }
      }
    }
    return contents;
  });
}

/**
 * Makes the database of the version that had these migrations. It gets as much of the sample as its
 * columns can hold, and fillers wherever the sample has nothing, so that no table is empty.
 */
export function makeEarlierDatabase(
  location: DatabaseLocation,
  migrations: Migration[],
  sample: Contents,
): Promise<void> {
  return withStore(location, 'write', async (store) => {
    await store.run(CREATE_MIGRATION_TABLE);
    await applyMigrations(store, migrations);
    for (const table of tablesOf(migrations)) {
      const rows = sample[table.name]?.length ? sample[table.name]! : [{}];
      const cellsOf = (row: Row) =>
        table.columns.map(({ name, type }) => (name in row ? row[name] : FILLERS[type]));
      await store.run(`DELETE FROM "${table.name}"`);
      await store.insertRows(
        table,
        rows.map((row) => JSON.stringify(cellsOf(row))),
      );
    }
  });
}
