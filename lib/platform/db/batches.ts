import { Mutex } from 'async-mutex';
import type { Database, Queries } from './database';

type Write = (transaction: Queries) => Promise<void>;

/**
 * Stores batches of counts exactly once. A commit can succeed and its acknowledgement be lost, so a
 * batch leaves its id in the database, and is tried again under that id until it is acknowledged.
 */
export class Batches {
  private readonly turn = new Mutex();
  private unacknowledged: { id: string; write: Write } | undefined;
  private lastId = '';

  /** `take` gives the next batch, if any. It is not asked while an earlier one is still in doubt. */
  store(db: Database, take: () => Write | null): Promise<void> {
    return this.turn.runExclusive(async () => {
      await this.settle(db);
      const write = take();
      if (write) this.unacknowledged = { id: crypto.randomUUID(), write };
      await this.settle(db);
    });
  }

  private async settle(db: Database): Promise<void> {
    if (!this.unacknowledged) return;
    const { id, write } = this.unacknowledged;
    await db.$transaction(async (transaction) => {
      await writeOnce(transaction, id, write);
      await transaction.report.deleteMany({ where: { id: this.lastId } });
    });
    this.lastId = id;
    this.unacknowledged = undefined;
  }
}

/** Writes, unless a transaction has done so under this id before. */
export async function writeOnce(transaction: Queries, id: string, write: Write): Promise<void> {
  if (await transaction.report.findUnique({ where: { id } })) return;
  await transaction.report.create({ data: { id, receivedAt: new Date().toISOString() } });
  await write(transaction);
}
