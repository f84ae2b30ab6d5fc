import { setTimeout as sleep } from 'node:timers/promises';
import type { TestServer } from '../../support/server';
import { statusOf } from './process-status';
import type { WriteWatch } from './storage';

const MAX_ROUNDS = 15;

/**
 * Kills the server in the middle of a write. It is frozen first, and killed only if the database
 * shows the write as unfinished. False if the work ended before such a moment was caught.
 */
export async function killInsideWrite(
  server: TestServer,
  watch: WriteWatch,
  work: Promise<unknown>,
): Promise<boolean> {
  let isOver = false;
  const ended = Promise.allSettled([work]).then(() => (isOver = true));
  let isKilled = false;
  for (; !isOver && !isKilled; await sleep(1)) {
    if (!(await watch.hasBegun())) continue;
    process.kill(server.pid, 'SIGSTOP');
    while (statusOf(server, 'State') !== 'T') await sleep(1);
    isKilled = await watch.isUnfinished();
    if (isKilled) await server.stop('SIGKILL');
    else process.kill(server.pid, 'SIGCONT');
  }
  await Promise.all([watch.end(), ended]);
  if (!isKilled) await work;
  return isKilled;
}

/** A write can be over before a busy machine lets the test see it, so this plays more rounds. */
export async function untilKilled(play: (round: number) => Promise<boolean>): Promise<number> {
  for (let round = 0; round < MAX_ROUNDS; round++) if (await play(round)) return round;
  throw new Error(`No kill landed inside a write in ${MAX_ROUNDS} rounds.`);
}
