import fc from 'fast-check';
import { expect, test } from 'vitest';
import { looseKey } from '@/lib/core/engine/analysis';
import { contextOf, locationOf } from '@/lib/core/engine/testing/context';
import { makeRules } from '@/lib/testing/cases';
import { hashPlainPath, hashText, NOT_PLAIN } from './text-hash';
import { decode, escapePath } from './url-text';

/** Two words whose hashes are equal after this beginning. */
function clashingWords(beginning: string): [string, string] {
  const seen = new Map<number, string>();
  for (let number = 0; ; number++) {
    const word = (Math.imul(number, 0x9e3779b1) >>> 0).toString(36);
    const other = seen.get(hashText(beginning + word));
    if (other) return [other, word];
    seen.set(hashText(beginning + word), word);
  }
}

test('the quick hash of a plain path is the hash of its key', () => {
  const piece = fc.constantFrom(...'//aZ9._-~:%?# \\é'.split(''));
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 8 }), (rest) => {
      const path = `/${rest}`;
      const isPlain = escapePath(path) === path && !/%|\/\./.test(path);
      const expected = isPlain ? hashText(looseKey(decode(path))) : NOT_PLAIN;
      expect(hashPlainPath(`https://example.com${path}`, 19)).toBe(expected);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('exact rules whose paths share a hash answer only for themselves', () => {
  const [one, other] = clashingWords('/').map((word) => `/${word}`);
  const alone = contextOf([{ source: one, target: other }]);
  expect(locationOf(alone, one)).toBe(other);
  expect(locationOf(alone, other)).toBeNull();
  expect(alone.rules.duplicatesOf(makeRules([{ source: other, target: '/b' }])[0])).toEqual([]);

  const both = contextOf([
    { source: one, target: '/a' },
    { source: other, target: '/b' },
  ]);
  expect([locationOf(both, one), locationOf(both, other)]).toEqual(['/a', '/b']);
});

test('prefixes whose segments share a hash answer only for themselves', () => {
  const [one, other] = clashingWords('');
  const context = contextOf([{ source: `/${one}`, match: 'prefix', target: '/new' }]);
  expect(locationOf(context, `/${one}/page`)).toBe('/new');
  expect(locationOf(context, `/${other}/page`)).toBeNull();
});
