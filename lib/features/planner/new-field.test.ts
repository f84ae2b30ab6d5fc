// What happens to stored data when a later version adds a rule field.
import { expect, test, vi } from 'vitest';
import { packRedirect, unpackRedirect } from '@/lib/changes/record/pack-redirect';
import { blankRule } from '@/lib/core/model/defaults';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { signatureOf } from './signature';

vi.mock('@/lib/core/model/defaults', async (original) => {
  const real = await original<{ DRAFT_DEFAULTS: object }>();
  return { ...real, DRAFT_DEFAULTS: { ...real.DRAFT_DEFAULTS, country: 'any' } };
});

const rule = { ...blankRule(DEFAULT_SETTINGS), source: '/old', target: '/new' };
const SIGNED_BY_0_1_0 = 'c0FUAJh476A64eEQ97kTxG';

test("a plan's rule keeps its signature until the new field is set", () => {
  expect(signatureOf({ ...rule, country: 'any' })).toBe(SIGNED_BY_0_1_0);
  expect(signatureOf({ ...rule, country: 'de' })).not.toBe(SIGNED_BY_0_1_0);
});

test('a history entry from before the field reads with its default', () => {
  expect(unpackRedirect({ id: '1', source: '/old', target: '/new' }).country).toBe('any');
  expect(unpackRedirect(packRedirect({ ...rule, country: 'de' })).country).toBe('de');
});
