// Plain JavaScript, because a worker thread loads this file as it stands.
import { parentPort, workerData } from 'node:worker_threads';
import { PrismaLibSql } from '@prisma/adapter-libsql';

/** @typedef {import('./sqlite-thread').ThreadCall} ThreadCall */

/** With `FULL`, a commit is on the disk before it is acknowledged, so it outlasts a power cut. */
const SETTINGS = `PRAGMA synchronous = FULL; PRAGMA cache_size = -${workerData.cacheMegabytes * 1024};
  PRAGMA journal_size_limit = 67108864;`;

/** @type {import('@prisma/driver-adapter-utils').SqlDriverAdapter | undefined} */
let connection;
/** @type {{ transaction: number, error: unknown } | undefined} */
let failed;
let queue = Promise.resolve();

/** @returns {Promise<import('@prisma/driver-adapter-utils').SqlDriverAdapter>} */
async function connect() {
  const adapter = await new PrismaLibSql(workerData.config).connect();
  await adapter.executeScript(SETTINGS);
  return adapter;
}

/** @returns {Promise<void>} */
async function reconnect() {
  await connection?.dispose();
  // If this fails, the next call tries again and tells of it.
  connection = await connect().catch(() => undefined);
}

/**
 * @param {ThreadCall} call
 * @returns {Promise<unknown>}
 */
async function run(call) {
  if (call.method === 'dispose') return connection?.dispose();
  connection ??= await connect();
  if (call.method === 'executeScript') return connection.executeScript(call.script);

  // On a full disk SQLite rolls back by itself, and would commit each later statement on its own.
  const { transaction } = call;
  if (failed && failed.transaction === transaction) throw failed.error;
  try {
    return await connection[call.method](call.query);
  } catch (error) {
    if (transaction !== undefined) failed = { transaction, error };
    throw error;
  }
}

/**
 * @param {{ id: number, call: ThreadCall }} message
 * @returns {Promise<void>}
 */
async function answer({ id, call }) {
  try {
    parentPort?.postMessage({ id, result: await run(call) });
  } catch (error) {
    const { name, message, cause } = /** @type {Error & { cause?: { kind?: string } }} */ (error);
    // libSQL leaves a statement that met a lock unfinished, and no later COMMIT would succeed.
    if (cause?.kind === 'SocketTimeout') await reconnect();
    parentPort?.postMessage({ id, error: { name, message, cause } });
  }
}

parentPort?.on('message', (message) => (queue = queue.then(() => answer(message))));
