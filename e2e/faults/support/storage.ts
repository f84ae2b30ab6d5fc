import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import path from 'node:path';
import Sqlite from 'libsql';
import pg from 'pg';
import { statement } from '@/lib/platform/db/guarded-transaction';
import { sqliteFile } from '@/lib/platform/db/open-database';
import { SqliteThread } from '@/lib/platform/db/sqlite-thread';

export const ROOT = path.resolve(import.meta.dirname, '../../..');

/** A server's database, as another program meets it. */
export interface Storage {
  /** Each cell as text. */
  rows(query: string): Promise<string[][]>;
  /** Keeps others from writing, until the result is called. */
  lock(): Promise<() => Promise<unknown>>;
  /** Follows the writes to a table. SQLite shows only its log, so `bytes` sets large writes apart. */
  watch(write: { table: string; bytes?: number }): Promise<WriteWatch>;
}

export interface WriteWatch {
  /** Quick enough to ask each millisecond. */
  hasBegun(): Promise<boolean>;
  isUnfinished(): Promise<boolean>;
  end(): Promise<void>;
}

/** No connection outlives its use, so that a server which was killed has to recover the log. */
export function sqliteStorage(dataDir: string): Storage {
  const file = sqliteFile(dataDir);
  const log = () => statSync(`${file}-wal`, { throwIfNoEntry: false });
  return {
    async rows(query) {
      const worker = path.join(ROOT, 'lib/platform/db/sqlite-worker.mjs');
      const cacheMegabytes = 8;
      const thread = new SqliteThread(worker, pathToFileURL(file).href, cacheMegabytes);
      const { rows } = await thread
        .call<{ rows: unknown[][] }>({ method: 'queryRaw', query: statement(query) })
        .finally(() => thread.close());
      return rows.map((row) => row.map(String));
    },
    async lock() {
      const connection = new Sqlite(file);
      connection.exec('PRAGMA busy_timeout = 60000; BEGIN IMMEDIATE');
      return async () => connection.close();
    },
    async watch({ bytes = 0 }) {
      let seen = log();
      return {
        async hasBegun() {
          const before = seen;
          seen = log();
          const hasChanged = seen?.size !== before?.size || seen?.mtimeMs !== before?.mtimeMs;
          return hasChanged && (seen?.size ?? 0) > bytes;
        },
        isUnfinished: async () => isLocked(file),
        end: async () => undefined,
      };
    },
  };
}

function isLocked(file: string): boolean {
  const connection = new Sqlite(file);
  try {
    connection.exec('PRAGMA busy_timeout = 0; BEGIN IMMEDIATE; ROLLBACK');
    return false;
  } catch (error) {
    return (error as { code?: string }).code === 'SQLITE_BUSY';
  } finally {
    connection.close();
  }
}

export function postgresStorage(url: string): Storage {
  async function connect(): Promise<pg.Client> {
    const client = new pg.Client(url);
    await client.connect();
    return client;
  }
  return {
    async rows(text) {
      const client = await connect();
      const { rows } = await client.query({ text, rowMode: 'array' }).finally(() => client.end());
      return rows.map((row) => row.map(String));
    },
    async lock() {
      const client = await connect();
      await client.query('BEGIN; LOCK "Redirect", "ApiToken" IN EXCLUSIVE MODE');
      return () => client.end();
    },
    async watch({ table }) {
      const client = await connect();
      const writers = `SELECT 1 FROM pg_locks
        WHERE relation = '"${table}"'::regclass AND mode IN ('RowExclusiveLock', 'AccessExclusiveLock')
          AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
      const isWriting = async () => (await client.query(writers)).rows.length > 0;
      return { hasBegun: isWriting, isUnfinished: isWriting, end: () => client.end() };
    },
  };
}
