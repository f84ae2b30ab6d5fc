import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HashMap } from './hash-map';

test('holds what a Map holds, through growth, clashes and deletions', () => {
  const step = fc.tuple(fc.nat(60), fc.option(fc.nat()));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 300, size: 'max' }), fc.nat(2 ** 24), (steps, gap) => {
      const [ours, map] = [new HashMap<number>(), new Map<number, number>()];
      for (const [index, value] of steps) {
        for (const store of [ours, map]) {
          if (value === null || value % 3 === 0) store.delete(index * gap);
          else store.set(index * gap, value);
        }
      }
      const keys = Array.from({ length: 61 }, (_, index) => index * gap);
      expect(keys.map((key) => ours.get(key))).toEqual(keys.map((key) => map.get(key)));
      expect(keys.filter((key) => ours.has(key))).toEqual(keys.filter((key) => map.has(key)));
      expect(ours.size).toBe(map.size);
      expect(ours.values().sort()).toEqual([...map.values()].sort());
    }),
    { seed: 1 },
  );
});
