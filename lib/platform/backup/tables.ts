import Sqlite from 'libsql';
import { z } from 'zod';

const columnSchema = z.object({
  name: z.string(),
  type: z.enum(['INTEGER', 'BIGINT', 'TEXT', 'BOOLEAN', 'DATETIME', 'BLOB']),
});
export type Column = z.infer<typeof columnSchema>;

export interface Table {
  name: string;
  columns: Column[];
  /** How many rows the migrations themselves put in. */
  initialRows: number;
}

/**
 * The tables that these migrations make, each after those that it refers to. They are found by
 * running the migrations in memory: so no list needs extending, and another program's tables in
 * the same database are left alone.
 */
export function tablesOf(migrations: readonly { script: string }[]): Table[] {
  const model = new Sqlite(':memory:');
  const values = (sql: string): unknown[] => model.prepare(sql).raw().all().flat();
  const tables: Table[] = [];
  const seen = new Set<unknown>();

  function add(name: unknown): void {
    if (seen.has(name)) return;
    seen.add(name);
    values(`SELECT "table" FROM pragma_foreign_key_list('${name}')`).forEach(add);
    const columns = model.prepare(`SELECT name, type FROM pragma_table_info('${name}')`).all();
    tables.push({
      name: String(name),
      columns: z.array(columnSchema).parse(columns),
      initialRows: Number(values(`SELECT count(*) FROM "${name}"`)[0]),
    });
  }

  try {
    for (const { script } of migrations) model.exec(script);
    values(`SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name`).forEach(add);
    return tables;
  } finally {
    model.close();
  }
}

export function columnList({ columns }: Table): string {
  return columns.map(({ name }) => `"${name}"`).join(', ');
}

/** How many rows to read at once. A row with a file in it may be many megabytes. */
export function sliceSize({ columns }: Table): number {
  return columns.some(({ type }) => type === 'BLOB') ? 1 : 1000;
}
