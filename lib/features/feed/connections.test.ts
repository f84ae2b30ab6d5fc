import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { VERSION } from '@/lib/base/version';
import type { Context } from '@/lib/changes/context/instance';
import { RANKING_VERSION, RULE_FEATURES } from '@/lib/core/engine';
import { describeClient } from '@/lib/core/runtime/feed-client';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { actingAs, openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { forgetOldConnections, listConnections, storeConnections } from './connections';
import { feedResponse } from './feed-response';
import { openFeed } from './open-feed';
import { feedQuerySchema } from './schema';

const current = describeClient('gateway');
const withoutCookies = {
  ...current,
  version: '0.0.9',
  features: RULE_FEATURES.filter((name) => name !== 'on.cookie').join(' '),
};
const forTesters = { conditions: [{ on: 'cookie' as const, name: 'beta' }] };

async function ask(context: Context, query: object) {
  const feed = await openFeed(context, feedQuerySchema.parse(query));
  return feed && feedResponse(feed).json();
}

test('a rule that a client would misread is withheld, removed when it becomes one, and counted', async () => {
  const context = await openTestInstance();
  const plain = await createRedirect(context, { source: '/plain', target: '/new' });
  const beta = await createRedirect(context, { source: '/beta', target: '/new', ...forTesters });
  await createRedirect(context, { source: '/off', target: '/new', ...forTesters, enabled: false });
  expect((await ask(context, current)).updates).toHaveLength(3);
  const { epoch, revision, updates, features } = await ask(context, withoutCookies);
  expect(updates).toMatchObject([{ rule: { id: plain.id } }]);
  expect(features.join(' ')).toBe(withoutCookies.features);

  await updateRedirect(context, plain.id, forTesters);
  await updateRedirect(context, beta.id, { conditions: [] });
  const delta = await ask(context, { ...withoutCookies, epoch, since: revision });
  expect(delta.updates).toMatchObject([{ removedRule: plain.id }, { rule: { id: beta.id } }]);

  const { items } = await listConnections(context);
  expect(Object.fromEntries(items.map((item) => [item.version, item]))).toMatchObject({
    '0.0.9': { kind: 'gateway', revision: 5, withheld: 1 },
    [VERSION]: { kind: 'gateway', revision: 3, withheld: 0 },
  });
});

test('every instance knows which clients rank rules differently', async () => {
  const context = await openTestInstance();
  const as = (name: string) =>
    actingAs(context, { id: name, name: `${name} (API token)`, role: 'serving' });
  await ask(as('Shop'), current);
  await ask(as('Blog'), {
    ...current,
    ranking: RANKING_VERSION + 1,
    client: 'from a later version',
  });
  await storeConnections(context);

  const { items } = await listConnections(await openAnother(context));
  expect(
    items.map(({ name, kind, ranksDifferently }) => [name, kind, ranksDifferently]).sort(),
  ).toEqual([
    ['Blog', 'other', true],
    ['Shop', 'gateway', false],
  ]);
  await expect(listConnections(as('Shop'))).rejects.toThrow('administrator');
});

test('a client that has been away for a month is forgotten', async () => {
  const context = await openTestInstance();
  await ask(context, current);
  await ask(context, withoutCookies);
  await storeConnections(context);
  const data = { lastSeenAt: '2020-01-01T00:00:00.000Z' };
  await context.db.connection.updateMany({ where: { version: '0.0.9' }, data });
  await forgetOldConnections(context);
  expect((await listConnections(context)).items).toMatchObject([{ version: VERSION }]);
});

test.each(['package.json', 'packages/middleware/package.json'])(
  'clients state the version in %s',
  (file) => {
    expect(JSON.parse(readFileSync(file, 'utf8')).version).toBe(VERSION);
  },
);
