import { PrismaPg } from '@prisma/adapter-pg';
import type { SqlDriverAdapter, SqlQueryable, Transaction } from '@prisma/driver-adapter-utils';
import { Mutex } from 'async-mutex';
import pg from 'pg';
import { WaypostError } from '@/lib/errors';

/** Any number that no other program on the database locks. */
export const TAKE_TURN = 'SELECT pg_advisory_xact_lock(7211977)';

const UNREACHABLE = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
/** SQLSTATE: a broken connection, no resources, a shutdown, a read-only replica. */
const OUT_OF_SERVICE = /^(08|53|57P|25006)/;

/**
 * Prisma's pg adapter, made to behave as SQLite does: transactions run one at a time across all
 * instances, so none can deadlock or act on what another is about to change.
 */
export async function connectPostgres(connectionString: string): Promise<SqlDriverAdapter> {
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    // Frees the turn of an instance whose machine has vanished.
    idle_in_transaction_session_timeout: 10 * 60_000,
  });
  const adapter = await new PrismaPg(pool, { disposeExternalPool: true }).connect();
  // Waiting here rather than in the database keeps the pool's connections free for readers.
  const turn = new Mutex();

  return {
    ...withPlainOutages(adapter),
    getConnectionInfo: () => adapter.getConnectionInfo(),
    dispose: () => adapter.dispose(),
    // The adapter's own would split the script at each semicolon and spread it over connections.
    async executeScript(script) {
      await pool.query(`${TAKE_TURN}; ${inPostgresTypes(script)}`).catch(rethrow);
    },
    async startTransaction() {
      const release = await turn.acquire();
      try {
        return await takeTurn(await adapter.startTransaction(), release);
      } catch (error) {
        release();
        return rethrow(error);
      }
    },
  };
}

async function takeTurn(transaction: Transaction, release: () => void): Promise<Transaction> {
  const run = (sql: string): Promise<number> =>
    transaction.executeRaw({ sql, args: [], argTypes: [] });
  let isOpen = true;
  async function rollback(): Promise<void> {
    if (!isOpen) return;
    isOpen = false;
    // This fails only on a broken connection, whose transaction the server has dropped.
    await run('ROLLBACK').catch(() => undefined);
    await transaction.rollback().finally(release);
  }
  async function runOrRollBack(sql: string): Promise<void> {
    await run(sql).catch((error: unknown) => rollback().then(() => rethrow(error)));
  }

  await runOrRollBack(TAKE_TURN);
  return {
    ...withPlainOutages(transaction),
    options: { usePhantomQuery: true },
    rollback,
    async commit() {
      await runOrRollBack('COMMIT');
      isOpen = false;
      await transaction.commit().finally(release);
    },
  };
}

/** The "C" collation sorts by bytes, as SQLite does, whatever the server's locale. */
export function inPostgresTypes(script: string): string {
  return script
    .replace(/\bTEXT\b/g, 'TEXT COLLATE "C"')
    .replace(/\bBLOB\b/g, 'BYTEA')
    .replace(/\bDATETIME\b/g, 'TIMESTAMP(3)');
}

function withPlainOutages(queryable: SqlQueryable): SqlQueryable {
  return {
    provider: queryable.provider,
    adapterName: queryable.adapterName,
    queryRaw: (query) => queryable.queryRaw(query).catch(rethrow),
    executeRaw: (query) => queryable.executeRaw(query).catch(rethrow),
  };
}

function rethrow(error: unknown): never {
  const { message, code, cause } = error as Error & {
    code?: string;
    cause?: { kind?: string; originalCode?: string };
  };
  const isOutage =
    UNREACHABLE.test(cause?.kind ?? '') ||
    OUT_OF_SERVICE.test(cause?.originalCode ?? code ?? '') ||
    /^E[A-Z]+$/.test(code ?? '') ||
    /Connection terminated|not queryable|timeout exceeded/.test(message);
  if (!isOutage) throw error;
  throw new WaypostError(
    'unavailable',
    `The database is not available (${message || code}). Try again.`,
  );
}
