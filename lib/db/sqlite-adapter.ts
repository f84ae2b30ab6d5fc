import type {
  SqlDriverAdapter,
  SqlQuery,
  SqlQueryable,
  Transaction,
} from '@prisma/driver-adapter-utils';
import { Mutex } from 'async-mutex';
import { SqliteThread } from './sqlite-thread';

const IDENTITY = { provider: 'sqlite', adapterName: '@prisma/adapter-libsql' } as const;

/**
 * Prisma's libSQL adapter, moved onto two threads. SQLite's calls block, so on the main thread a
 * long search or a commit would pause every redirect. With a reader beside the writer, lists stay
 * quick during an import.
 */
export function connectSqlite(workerFile: string, url: string): SqlDriverAdapter {
  const writer = new SqliteThread(workerFile, url);
  const reader = new SqliteThread(workerFile, url);
  // A lone write must wait for an open transaction, or that one's rollback would take it along.
  const writeLock = new Mutex();

  function send<Result>(method: 'queryRaw' | 'executeRaw', query: SqlQuery): Promise<Result> {
    return /^\s*SELECT\b/i.test(query.sql)
      ? reader.call({ method, query })
      : writeLock.runExclusive(() => writer.call({ method, query }));
  }

  return {
    ...IDENTITY,
    queryRaw: (query) => send('queryRaw', query),
    executeRaw: (query) => send('executeRaw', query),
    executeScript: (script) =>
      writeLock.runExclusive(() => writer.call({ method: 'executeScript', script })),
    startTransaction: async () => beginTransaction(writer, await writeLock.acquire()),
    dispose: async () => {
      await reader.close();
      await writeLock.runExclusive(() => writer.close());
    },
  };
}

async function beginTransaction(writer: SqliteThread, release: () => void): Promise<Transaction> {
  const queryable: SqlQueryable = {
    ...IDENTITY,
    queryRaw: (query) => writer.call({ method: 'queryRaw', query }),
    executeRaw: (query) => writer.call({ method: 'executeRaw', query }),
  };
  const run = (sql: string): Promise<number> =>
    queryable.executeRaw({ sql, args: [], argTypes: [] });

  let isOpen = true;
  async function rollback(): Promise<void> {
    if (!isOpen) return;
    isOpen = false;
    // After some failures SQLite has rolled back by itself, and objects to being asked again.
    await run('ROLLBACK').catch(() => undefined);
    release();
  }
  async function runOrRollBack(sql: string): Promise<void> {
    try {
      await run(sql);
    } catch (error) {
      await rollback();
      throw error;
    }
  }

  await runOrRollBack('BEGIN IMMEDIATE');
  return {
    ...queryable,
    options: { usePhantomQuery: true },
    rollback,
    commit: async () => {
      await runOrRollBack('COMMIT');
      isOpen = false;
      release();
    },
  };
}
