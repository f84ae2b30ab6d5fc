import { existsSync, mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'libsql';
import { WaypostError } from '@/lib/base/errors';
import { sqliteFile } from '@/lib/platform/db/open-database';
import type { Access, Store } from './store';
import { columnList, sliceSize, type Column, type Table } from './tables';

const WAIT_FOR_TURN_MS = 60_000;

export async function openSqliteStore(dataDir: string, access: Access): Promise<Store> {
  const db = await begin(dataDir, access);
  const query = (sql: string, ...parameters: unknown[]): unknown[][] =>
    plainly(() => db.prepare(sql).raw().all(parameters) as unknown[][]);

  return {
    async appliedMigrations() {
      if (query(`SELECT 1 FROM sqlite_schema WHERE name = 'Migration'`).length === 0) return [];
      return query('SELECT "name" FROM "Migration"').flat().map(String);
    },
    countRows: async ({ name }) => Number(query(`SELECT count(*) FROM "${name}"`)[0]?.[0]),
    readRows: (table) => readRows(db, table),
    async insertRows(table, rows) {
      const cells = table.columns.map(fromJson).join(', ');
      const sql = `INSERT INTO "${table.name}" (${columnList(table)}) SELECT ${cells} FROM json_each(?)`;
      plainly(() => db.prepare(sql).run([`[${rows.join(',')}]`]));
    },
    run: async (script) => void plainly(() => db.exec(script)),
    async close() {
      if (db.inTransaction) db.exec('ROLLBACK');
      db.close();
    },
  };
}

async function begin(dataDir: string, access: Access): Promise<Sqlite.Database> {
  const file = sqliteFile(dataDir);
  if (access === 'read' && !existsSync(file)) {
    throw new WaypostError(
      'not_found',
      `There is no database in ${dataDir}. Set WAYPOST_DATA_DIR or DATABASE_URL.`,
    );
  }
  plainly(() => mkdirSync(dataDir, { recursive: true, mode: 0o700 }));
  const db = plainly(() => new Sqlite(file));
  const opening =
    access === 'read'
      ? 'PRAGMA busy_timeout = 5000; BEGIN'
      : 'PRAGMA journal_mode = WAL; PRAGMA cache_size = -65536; BEGIN IMMEDIATE';
  for (const deadline = Date.now() + WAIT_FOR_TURN_MS; ; await sleep(50)) {
    try {
      db.exec(opening);
      return db;
    } catch (error) {
      const isBusy = (error as { code?: string }).code?.startsWith('SQLITE_BUSY');
      if (isBusy && Date.now() < deadline) continue;
      db.close();
      throw databaseProblem(error);
    }
  }
}

async function* readRows(db: Sqlite.Database, table: Table): AsyncGenerator<string[]> {
  const sql = `SELECT rowid, json_array(${table.columns.map(toJson).join(', ')})
    FROM "${table.name}" WHERE rowid > ? ORDER BY rowid LIMIT ${sliceSize(table)}`;
  const statement = plainly(() => db.prepare(sql).raw());
  for (let after = Number.MIN_SAFE_INTEGER; ;) {
    const rows = plainly(() => statement.all([after]) as [number, string][]);
    const last = rows.at(-1);
    if (!last) return;
    yield rows.map(([, json]) => json);
    after = last[0];
  }
}

function toJson({ name, type }: Column): string {
  const cell = `"${name}"`;
  if (type === 'BOOLEAN') return `json(CASE ${cell} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END)`;
  if (type === 'DATETIME') return `strftime('%Y-%m-%dT%H:%M:%fZ', ${cell})`;
  if (type === 'BLOB') return `CASE WHEN ${cell} IS NOT NULL THEN lower(hex(${cell})) END`;
  return cell;
}

function fromJson({ type }: Column, index: number): string {
  const cell = `value ->> ${index}`;
  // Prisma compares times as text, in this spelling.
  if (type === 'DATETIME') return `replace(${cell}, 'Z', '+00:00')`;
  return type === 'BLOB' ? `unhex(${cell})` : cell;
}

function plainly<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw databaseProblem(error);
  }
}

function databaseProblem(error: unknown): WaypostError {
  return new WaypostError(
    'unavailable',
    `SQLite reports: ${(error as Error).message}. Nothing was changed.`,
  );
}
