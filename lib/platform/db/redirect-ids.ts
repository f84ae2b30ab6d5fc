// For work that needs to know which rules, but not their fields.
import { scanRows, type Table } from './bulk';
import type { Queries } from './database';
import { rowId } from './redirect-table';
import { isAmong, sql, type Sql } from './sql';

export const REDIRECT_IDS: Table<{ id: number }> = {
  name: 'Redirect',
  key: ['id'],
  columns: { id: 'integer' },
};

/** Oldest first, a slice at a time. */
export async function* scanRedirectIds(
  queries: Queries,
  where: Sql = sql`TRUE`,
): AsyncGenerator<string[]> {
  for await (const rows of scanRows(queries, REDIRECT_IDS, 'id', where)) {
    yield rows.map(({ id }) => String(id));
  }
}

export async function findRedirectIds(queries: Queries, where?: Sql): Promise<string[]> {
  const ids: string[] = [];
  for await (const slice of scanRedirectIds(queries, where)) ids.push(...slice);
  return ids;
}

/** Those of the ids that belong to a stored rule. */
export async function findExistingIds(
  queries: Queries,
  ids: readonly string[],
): Promise<Set<string>> {
  const rows = await queries.$queryRaw<{ id: number | bigint }[]>`
    SELECT "id" FROM "Redirect" WHERE ${isAmong('id', ids.map(rowId))}`;
  return new Set(rows.map(({ id }) => String(id)));
}
