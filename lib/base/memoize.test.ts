import { expect, onTestFinished, test, vi } from 'vitest';
import { seededRandom } from '@/lib/testing/seeded-random';
import { memoizeText } from './memoize';

function computationsInLastRound(limit: number, inputs: number): number {
  let computed = 0;
  const remembered = memoizeText(limit, () => ++computed);
  for (let round = 0; round < 5; round++) {
    computed = 0;
    for (let input = 0; input < inputs; input++) remembered(String(input));
  }
  return computed;
}

test('remembers all within its limit, no more than the limit, and most of a few more', () => {
  // Entries are evicted at random.
  const random = vi.spyOn(Math, 'random').mockImplementation(seededRandom(1));
  onTestFinished(() => random.mockRestore());
  expect(computationsInLastRound(1000, 1000)).toBe(0);
  expect(computationsInLastRound(1000, 3000)).toBeGreaterThanOrEqual(2000);
  expect(computationsInLastRound(1000, 1010)).toBeLessThan(400);
});
