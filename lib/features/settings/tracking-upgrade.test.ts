import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS, upgradeSettings, type Settings } from '@/lib/core/model/settings';
import { readState } from '@/lib/platform/db/state';
import { openTestInstance } from '@/lib/testing/test-instance';

const MIGRATION = readFileSync('prisma/migrations/027-tracking-parameters.sql', 'utf8');
const FIRST_DEFAULT = ['utm_*', 'gclid', 'fbclid', 'msclkid'];

test.each([
  [FIRST_DEFAULT, DEFAULT_SETTINGS.trackingParameters],
  [
    [...FIRST_DEFAULT, 'ref'],
    [...FIRST_DEFAULT, 'ref'],
  ],
  [[], []],
])(
  'the tracking parameters %j of 0.1.0 are upgraded alike, stored or in the history',
  async (trackingParameters, expected) => {
    const { db } = await openTestInstance();
    const written = { trackingParameters, serveWww: false };
    await db.state.updateMany({ data: { settings: JSON.stringify(written) } });
    await db.$executeRawUnsafe(MIGRATION);
    const upgraded = { trackingParameters: expected, serveWww: false };
    expect((await readState(db)).settings).toMatchObject(upgraded);
    expect(upgradeSettings(written as Settings)).toEqual(upgraded);
  },
);

test('the short list stays in the history of an administrator who chose it later', () => {
  const chosen = { ...DEFAULT_SETTINGS, trackingParameters: FIRST_DEFAULT };
  expect(upgradeSettings(chosen)).toEqual(chosen);
});
