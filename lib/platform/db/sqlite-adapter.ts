import { fileURLToPath } from 'node:url';
import type { SqlDriverAdapter, SqlQuery, SqlQueryable } from '@prisma/driver-adapter-utils';
import { Mutex } from 'async-mutex';
import { beginGuarded, statement } from './guarded-transaction';
import { watchFiles } from './sqlite-files';
import { SqliteThread, type ThreadCall } from './sqlite-thread';

const IDENTITY = { provider: 'sqlite', adapterName: '@prisma/adapter-libsql' } as const;
/** Filled only as needed. The writer's holds the indexes of a million rules, which an import writes all over. */
const CACHE_MEGABYTES = { writer: 256, reader: 64 };

/**
 * Prisma's libSQL adapter, moved onto two threads. SQLite's calls block, so on the main thread a
 * long search or a commit would pause every redirect. With a reader beside the writer, lists stay
 * quick during an import.
 */
export function connectSqlite(workerFile: string, url: string): SqlDriverAdapter {
  const writer = new SqliteThread(workerFile, url, CACHE_MEGABYTES.writer);
  const reader = new SqliteThread(workerFile, url, CACHE_MEGABYTES.reader);
  const requireFiles = watchFiles(fileURLToPath(url));
  // A lone write must wait for an open transaction, or that one's rollback would take it along.
  const writeLock = new Mutex();
  let lastTransaction = 0;

  async function writeToFiles<Result>(call: ThreadCall): Promise<Result> {
    await requireFiles();
    return writer.call(call);
  }

  function send<Result>(method: 'queryRaw' | 'executeRaw', query: SqlQuery): Promise<Result> {
    return /^\s*SELECT\b/i.test(query.sql)
      ? reader.call({ method, query })
      : writeLock.runExclusive(() => writeToFiles({ method, query }));
  }

  return {
    ...IDENTITY,
    queryRaw: (query) => send('queryRaw', query),
    executeRaw: (query) => send('executeRaw', query),
    executeScript: (script) =>
      writeLock.runExclusive(async () => {
        await writeToFiles({ method: 'executeScript', script });
        // The first scripts create the files, which are watched from then on.
        await requireFiles();
      }),
    async startTransaction() {
      const release = await writeLock.acquire();
      const transaction = ++lastTransaction;
      const queryable: SqlQueryable = {
        ...IDENTITY,
        queryRaw: (query) => writer.call({ method: 'queryRaw', query, transaction }),
        executeRaw: (query) => writer.call({ method: 'executeRaw', query, transaction }),
      };
      const run = (sql: string): Promise<unknown> =>
        writeToFiles({ method: 'executeRaw', query: statement(sql), transaction });
      return beginGuarded({
        queryable,
        begin: () => run('BEGIN IMMEDIATE'),
        commit: () => run('COMMIT'),
        rollback: () => writer.call({ method: 'executeRaw', query: statement('ROLLBACK') }),
        release,
      });
    },
    dispose: async () => {
      await reader.close();
      await writeLock.runExclusive(() => writer.close());
    },
  };
}
