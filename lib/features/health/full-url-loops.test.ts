import { describe, expect, test } from 'vitest';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { applyRemedy } from './apply-remedy';
import { integrityOf, problemOf } from './testing/problems';

const LOOPS = {
  'on one host': [
    { source: '/pricing', target: 'https://www.example.com/plans' },
    { source: '/plans', target: 'https://www.example.com/pricing' },
  ],
  'across two hosts': [
    { source: '/sale', target: 'https://shop.example.com/offers' },
    { source: '/offers', target: 'https://example.com/sale' },
  ],
  'of a prefix into itself': [
    { match: 'prefix', source: '/docs', target: 'https://example.com/docs/v2$1' },
  ],
};

describe.each(Object.entries(LOOPS))('a loop %s', (_, rules) => {
  test('is refused where the hosts are served', async () => {
    const context = await openTestInstance();
    await updateSettings(context, { servedHosts: ['Example.com', 'https://shop.example.com/'] });
    for (const rule of rules.slice(0, -1)) await createRedirect(context, rule);
    await expect(createRedirect(context, rules.at(-1))).rejects.toMatchObject({ code: 'loop' });
  });

  test('is saved with a question where they are unknown, and one answer settles it', async () => {
    const context = await openTestInstance();
    const saved = [];
    for (const rule of rules) saved.push(await createRedirect(context, rule));
    const all = (status: string) => rules.map(() => status);
    expect(await integrityOf(context, ...saved)).toEqual(all('may_loop'));
    const { unknownHosts } = await problemOf(context, saved.at(-1));
    expect(saved.at(-1).warnings[0]).toMatchObject({ unknownHost: unknownHosts[0] });
    expect(visit(context, `https://old.example.net${rules[0].source}`)).toMatch(/^301 /);

    const { changeId } = await applyRemedy(context, {
      action: 'markHost',
      host: unknownHosts[0],
      isOurs: false,
    });
    expect(await integrityOf(context, ...saved)).toEqual(all('ok'));
    await revertChange(context, changeId!);
    for (const host of unknownHosts)
      await applyRemedy(context, { action: 'markHost', host, isOurs: true });
    expect(await integrityOf(context, ...saved)).toEqual(all('loop'));
    expect(visit(context, rules[0].source)).toBeNull();
  });
});

test("a site, a rule's host and Waypost's own address all count as served", async () => {
  const { context } = await openTestSite({ host: 'site.example.org' });
  await createRedirect(context, { host: 'named.example.org', source: '/x', target: '/y' });
  context.ownHosts.add('127.0.0.1:3000');
  for (const origin of [
    'https://www.site.example.org',
    'https://named.example.org',
    'http://127.0.0.1:3000',
  ]) {
    const rule = { match: 'prefix', source: '/docs', target: `${origin}/docs/v2$1` } as const;
    await expect(createRedirect(context, rule), origin).rejects.toMatchObject({ code: 'loop' });
  }
});

test('a full URL that closes no loop is fine, and raises no question', async () => {
  const context = await openTestInstance();
  const rules = [
    await createRedirect(context, { source: '/a', target: 'https://example.org/b' }),
    await createRedirect(context, { source: '/b', target: 'https://example.org/c' }),
    await createRedirect(context, {
      match: 'prefix',
      source: '/blog',
      target: 'https://example.org/blog$1',
    }),
  ];
  expect(await integrityOf(context, ...rules)).toEqual(['ok', 'ok', 'ok']);
});

test('only an administrator says who serves a host', async () => {
  const context = await openTestInstance();
  const remedy = { action: 'markHost', host: 'example.com', isOurs: true } as const;
  await expect(applyRemedy(actingAs(context, {}), remedy)).rejects.toMatchObject({
    code: 'forbidden',
  });
  await expect(updateSettings(context, { servedHosts: ['a b'] })).rejects.toThrow('is not a host');
});

test("another port of a site's host may be another server, so it is asked about", async () => {
  const { context } = await openTestSite();
  const saved = await createRedirect(context, {
    match: 'prefix',
    source: '/app',
    target: 'https://example.com:8443/app/v2$1',
  });
  expect(saved.warnings[0].unknownHost).toBe('example.com:8443');
  expect(saved.warnings[0].message).toMatch(/: \/app\/example → \S+ → \S+\/v2\/v2\/example → …\.$/);
  expect(visit(context, '/app/a')).toBe('301 https://example.com:8443/app/v2/a');
});
