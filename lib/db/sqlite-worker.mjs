// Plain JavaScript, because a worker thread loads this file as it stands.
import { parentPort, workerData } from 'node:worker_threads';
import { PrismaLibSql } from '@prisma/adapter-libsql';

/** @returns {Promise<import('@prisma/driver-adapter-utils').SqlDriverAdapter>} */
async function connect() {
  const adapter = await new PrismaLibSql(workerData).connect();
  await adapter.executeScript('PRAGMA cache_size = -65536; PRAGMA journal_size_limit = 67108864;');
  return adapter;
}

let connection = connect();

/**
 * @param {import('./sqlite-thread').ThreadCall} call
 * @returns {Promise<unknown>}
 */
async function run(call) {
  const adapter = await connection;
  if (call.method === 'dispose') return adapter.dispose();
  if (call.method === 'executeScript') return adapter.executeScript(call.script);
  return adapter[call.method](call.query);
}

parentPort?.on('message', async ({ id, call }) => {
  try {
    parentPort?.postMessage({ id, result: await run(call) });
  } catch (error) {
    const { name, message, cause } = /** @type {Error & { cause?: { kind?: string } }} */ (error);
    // libSQL leaves a statement that met a lock unfinished, and no later COMMIT would succeed.
    if (cause?.kind === 'SocketTimeout') connection = run({ method: 'dispose' }).then(connect);
    parentPort?.postMessage({ id, error: { name, message, cause } });
  }
});
