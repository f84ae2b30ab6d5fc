import { expect, test, vi } from 'vitest';
import { contextOf, locationOf, SITE } from '../testing/context';
import { parseAddress } from '../url/address';

// The hashes are no secret, so a visitor can spell a path in which every segment clashes.
vi.mock('@/lib/base/text-hash', async (importOriginal) => ({
  ...(await importOriginal<object>()),
  combineHashes: () => 7,
}));

test('a longer path of clashing segments finds no more candidates', () => {
  const context = contextOf([{ match: 'pattern', source: '/docs/{slug}', target: '/new/{slug}' }]);
  const countAt = (segments: number): number =>
    context.rules.candidates(parseAddress(SITE + '/a'.repeat(segments))!, context.settings).length;

  expect(countAt(2)).toBeGreaterThan(0);
  expect(countAt(12)).toBe(countAt(2));
  expect(locationOf(context, '/docs/start')).toBe('/new/start');
  expect(locationOf(context, '/a/start')).toBeNull();
});
