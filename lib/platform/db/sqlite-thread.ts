import { Worker } from 'node:worker_threads';
import type { SqlQuery } from '@prisma/driver-adapter-utils';
import { WaypostError } from '@/lib/base/errors';

export type ThreadCall =
  | { method: 'queryRaw' | 'executeRaw'; query: SqlQuery; transaction?: number }
  | { method: 'executeScript'; script: string }
  | { method: 'dispose' };

interface ThreadError {
  name: string;
  message: string;
  cause?: { originalCode?: string };
}

interface Reply {
  id: number;
  result?: unknown;
  error?: ThreadError;
}

/** SQLite's primary result codes that tell of the storage, not of the statement. */
const OUTAGES: Record<number, string> = {
  5: 'is locked by another program',
  8: 'is read-only',
  10: 'cannot be read or written: its disk may be full or failing',
  11: 'is damaged',
  13: 'is full',
  14: 'cannot be opened',
};

const BUSY_TIMEOUT_MS = 5000;

/** One SQLite connection on a thread of its own. */
export class SqliteThread {
  private readonly worker: Worker;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;
  private failure: Error | undefined;

  constructor(workerFile: string, url: string, cacheMegabytes: number) {
    this.worker = new Worker(workerFile, {
      workerData: { config: { url, timeout: BUSY_TIMEOUT_MS }, cacheMegabytes },
      execArgv: [],
    });
    this.worker.on('message', (reply: Reply) => this.waiting.get(reply.id)?.(reply));
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('exit', () => this.fail(new Error('The database is closed.')));
  }

  call<Result>(call: ThreadCall): Promise<Result> {
    if (this.failure) return Promise.reject(this.failure);
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, ({ result, error }) => {
        this.waiting.delete(id);
        if (error) reject(reviveError(error));
        else resolve(result as Result);
      });
      this.worker.postMessage({ id, call });
    });
  }

  async close(): Promise<void> {
    if (!this.failure) await this.call({ method: 'dispose' });
    await this.worker.terminate();
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const [id, settle] of this.waiting)
      settle({ id, error: { name: 'Error', message: error.message } });
  }
}

function reviveError({ name, message, cause }: ThreadError): Error {
  const outage = OUTAGES[Number(cause?.originalCode) & 0xff];
  return outage
    ? new WaypostError('unavailable', `The database ${outage}. Nothing was changed; try again.`)
    : Object.assign(new Error(message, { cause }), { name });
}
