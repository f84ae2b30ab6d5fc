import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'libsql';

export function requireNoEmptyTable(databaseFile: string): void {
  const database = new Sqlite(databaseFile);
  const values = (sql: string): unknown[] => database.prepare(sql).raw().all().flat();
  const empty = values(`SELECT name FROM sqlite_schema WHERE type = 'table'`).filter(
    (table) => values(`SELECT 1 FROM "${table}" LIMIT 1`).length === 0,
  );
  database.close();
  if (empty.length === 0) return;
  throw new Error(`No rows in ${empty.join(', ')}. Add a step to scripts/record/fill.ts.`);
}

/** Fixtures are committed, so they must not name the folders in which they were made. */
export function requireNoLocalPath(folder: string, paths: string[]): void {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const bytes = readFileSync(path.join(entry.parentPath, entry.name));
    const content = /\.(gz|backup)$/.test(entry.name) ? gunzipSync(bytes) : bytes;
    const found = paths.find((each) => content.includes(each));
    if (found) throw new Error(`${entry.name} contains the path ${found}.`);
  }
}
