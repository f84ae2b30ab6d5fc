// Loaded into a process with --import. On SIGUSR2, it prints what a garbage collection leaves.
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('SIGUSR2', async () => {
    // What a finalizer holds goes only in the collection after.
    for (let round = 0; round < 3; round++, await sleep(50)) globalThis.gc?.();
    const { heapUsed, external } = process.memoryUsage();
    console.log(`Heap after collection: ${heapUsed + external}`);
  });
}
