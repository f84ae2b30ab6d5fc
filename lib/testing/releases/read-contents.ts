import { readMigrations } from '@/lib/platform/backup/migrations';
import { tablesOf } from '@/lib/platform/backup/tables';
import { withStore } from '@/lib/platform/backup/with-store';
import type { DatabaseLocation } from '@/lib/platform/db/open-database';

export type Contents = Record<string, Record<string, unknown>[]>;

/** Every row, in one form for both databases. It does not migrate the database. */
export async function readContents(location: DatabaseLocation): Promise<Contents> {
  const known = await readMigrations(location.root);
  return withStore(location, 'read', async (store) => {
    const applied = await store.appliedMigrations();
    const contents: Contents = {};
    for (const table of tablesOf(known.filter(({ name }) => applied.includes(name)))) {
      const rows: Contents[string] = (contents[table.name] = []);
      for await (const slice of store.readRows(table)) {
        for (const cells of slice.map((json) => JSON.parse(json) as unknown[])) {
          rows.push(Object.fromEntries(table.columns.map(({ name }, at) => [name, cells[at]])));
        }
      }
    }
    return contents;
  });
}
