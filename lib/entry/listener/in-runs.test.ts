import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inRuns } from './in-runs';

test('calls run together and in order, and one made during a run joins the next', async () => {
  const done: string[] = [];
  const call = inRuns((name: string) => {
    done.push(name);
    if (name === 'first') call('third');
  });
  call('first');
  call('second');
  expect(done).toEqual([]);
  await nextTurn();
  expect(done).toEqual(['first', 'second']);
  await nextTurn();
  expect(done).toEqual(['first', 'second', 'third']);
});
