import type { SqlQuery, SqlQueryable, Transaction } from '@prisma/driver-adapter-utils';

/** What differs between the databases in a transaction's life. */
export interface TransactionSteps {
  queryable: SqlQueryable;
  begin(): Promise<unknown>;
  commit(): Promise<unknown>;
  rollback(): Promise<unknown>;
  /** Frees the connection and the turn. Called exactly once. */
  release(): Promise<void> | void;
}

export function statement(sql: string): SqlQuery {
  return { sql, args: [], argTypes: [] };
}

/** Begins a transaction that ends once, whichever step fails, and takes no statement after that. */
export async function beginGuarded(steps: TransactionSteps): Promise<Transaction> {
  const { queryable } = steps;
  let isOpen = true;

  async function rollback(): Promise<void> {
    if (!isOpen) return;
    isOpen = false;
    // This fails only where the database has dropped the transaction by itself.
    await steps.rollback().catch(() => undefined);
    await steps.release();
  }
  async function rollBackAndThrow(error: unknown): Promise<never> {
    await rollback();
    throw error;
  }
  /** A late statement would be committed by itself, or as part of the next transaction. */
  function whileOpen<Result>(run: () => Promise<Result>): Promise<Result> {
    return isOpen ? run() : Promise.reject(new Error('The transaction has ended.'));
  }

  await steps.begin().catch(rollBackAndThrow);
  return {
    provider: queryable.provider,
    adapterName: queryable.adapterName,
    options: { usePhantomQuery: true },
    queryRaw: (query) => whileOpen(() => queryable.queryRaw(query)),
    executeRaw: (query) => whileOpen(() => queryable.executeRaw(query)),
    rollback,
    async commit() {
      await whileOpen(steps.commit).catch(rollBackAndThrow);
      isOpen = false;
      await steps.release();
    },
  };
}
