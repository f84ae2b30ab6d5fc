import { PrismaPg } from '@prisma/adapter-pg';
import type { SqlDriverAdapter, SqlQueryable, Transaction } from '@prisma/driver-adapter-utils';
import { Mutex } from 'async-mutex';
import pg from 'pg';
import { WaypostError, type ErrorDetails } from '@/lib/base/errors';
import { beginGuarded, statement } from './guarded-transaction';

/** Any number that no other program on the database locks. */
export const TAKE_TURN = 'SELECT pg_advisory_xact_lock(7211977)';

/** For a lock that another program holds. The turn may be held for a whole import, and has no limit. */
const LOCK_TIMEOUT_MS = 5000;
const WAIT_FOR_TURN = `SET LOCAL lock_timeout = 0; ${TAKE_TURN}`;
const LOCK_NOT_AVAILABLE = '55P03';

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
    lock_timeout: LOCK_TIMEOUT_MS,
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
      await pool.query(`${WAIT_FOR_TURN}; ${inPostgresTypes(script)}`).catch(rethrow);
    },
    async startTransaction() {
      const release = await turn.acquire();
      const transaction = await adapter.startTransaction().catch((error: unknown) => {
        release();
        return rethrow(error);
      });
      return takeTurn(transaction, release);
    },
  };
}

function takeTurn(transaction: Transaction, releaseTurn: () => void): Promise<Transaction> {
  const run = (sql: string): Promise<number> => transaction.executeRaw(statement(sql));
  return beginGuarded({
    queryable: withPlainOutages(transaction),
    begin: () => run(`${WAIT_FOR_TURN}; SET LOCAL lock_timeout TO DEFAULT`).catch(rethrow),
    commit: () =>
      run('COMMIT').catch((error: unknown) =>
        rethrow(error, 'It may have saved this just before; check that before you try again.', {
          context: { mayHaveSaved: true },
        }),
      ),
    rollback: () => run('ROLLBACK'),
    // Whatever its name, this sends nothing: it hands the connection back to the pool.
    release: () => transaction.rollback().finally(releaseTurn),
  });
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

function rethrow(error: unknown, advice = 'Try again.', details?: ErrorDetails): never {
  const { message, code, cause } = error as Error & {
    code?: string;
    cause?: { kind?: string; originalCode?: string };
  };
  const sqlState = cause?.originalCode ?? code ?? '';
  if (sqlState === LOCK_NOT_AVAILABLE) {
    throw new WaypostError('unavailable', `The database is locked by another program. ${advice}`);
  }
  const isOutage =
    UNREACHABLE.test(cause?.kind ?? '') ||
    OUT_OF_SERVICE.test(sqlState) ||
    /^E[A-Z]+$/.test(code ?? '') ||
    /Connection terminated|not queryable|timeout exceeded/.test(message);
  if (!isOutage) throw error;
  throw new WaypostError(
    'unavailable',
    `The database is not available (${message || code}). ${advice}`,
    details,
  );
}
