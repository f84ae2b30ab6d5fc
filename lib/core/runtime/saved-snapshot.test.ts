import { expect, test, vi } from 'vitest';
import { DEFAULT_SERVING_SETTINGS, RULE_FEATURES } from '@/lib/core/engine';
import { createWaypost as createOldWaypost } from '@/lib/testing/releases/0.1.0/middleware.mjs';
import { Remote } from './remote';

// As in a version that has one feature more than release 0.1.0.
vi.mock('./feed-client', async (original) => {
  const real = await original<{ RELEASE_0_1_0: { features: string[] } }>();
  return { ...real, RELEASE_0_1_0: { features: real.RELEASE_0_1_0.features.slice(1) } };
});

test('after a rollback, release 0.1.0 refuses a saved snapshot that it might misread', async () => {
  const remote = new Remote({ server: 'http://127.0.0.1', token: '' });
  const position = { format: 1, kind: 'snapshot', epoch: 'one', revision: 1 };
  await remote.load({
    header: { ...position, settings: DEFAULT_SERVING_SETTINGS, features: RULE_FEATURES },
    updates: [],
  });
  const saved = await remote.snapshot();
  await expect(remote.load(saved)).resolves.toBeUndefined();

  const errors: string[] = [];
  const old = createOldWaypost({
    snapshot: { ...saved.header, updates: [] },
    onError: ({ message }) => errors.push(message),
  });
  await old.handle(new Request('https://example.com/'));
  expect(errors.join()).toContain('needs a newer version');
});
