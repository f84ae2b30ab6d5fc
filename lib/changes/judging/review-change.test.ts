import { describe, expect, test } from 'vitest';
import { commitChange } from '@/lib/changes/commit/commit-change';
import { add, draft, integrityOf } from '@/lib/changes/commit/testing/quick-rules';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { changeMany } from '@/lib/features/redirects/change-many';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openTestInstance, visit } from '@/lib/testing/test-instance';

describe('loops', () => {
  const cookie = [{ on: 'cookie' as const, name: 'beta', value: '1' }];
  test.each<[string, [string, string, Partial<RuleInput>?][]]>([
    ['onto itself', [['/a', '/a#top']]],
    [
      'of two',
      [
        ['/a', '/b'],
        ['/b', '/a'],
      ],
    ],
    ['that grows', [['/docs', '/docs/new$1', { match: 'prefix' }]]],
    [
      'closed by a prefix',
      [
        ['/news/x', '/blog/x'],
        ['/blog', '/news$1', { match: 'prefix' }],
      ],
    ],
    [
      'closed by an expression',
      [
        ['/b', '/p/7'],
        ['^/p/\\d+$', '/b', { match: 'regex' }],
      ],
    ],
    [
      'across hosts',
      [
        ['a.test/x', 'https://b.test/x'],
        ['b.test/x', 'https://a.test/x'],
      ],
    ],
    [
      'on one host only',
      [
        ['a.test/a', '/b'],
        ['/b', '/c'],
        ['/c', '/a'],
      ],
    ],
    [
      'for some visitors only',
      [
        ['/a', '/b', { conditions: cookie }],
        ['/b', '/c'],
        ['/c', '/a'],
      ],
    ],
    [
      'that starts later',
      [
        ['/a', '/b', { startsAt: '2099-01-01T00:00:00Z' }],
        ['/b', '/a'],
      ],
    ],
    [
      'that a campaign hides for now',
      [
        ['/a', '/b'],
        ['/a', '/c', { priority: 1, endsAt: '2099-01-01T00:00:00Z' }],
        ['/b', '/a'],
      ],
    ],
  ])('a loop %s is refused at the target', async (_, rules) => {
    const context = await openTestInstance();
    for (const rule of rules.slice(0, -1)) await add(context, ...rule);
    await expect(add(context, ...rules.at(-1)!)).rejects.toMatchObject({
      code: 'loop',
      details: { fields: { target: expect.any(String) } },
    });
    expect(await context.db.redirect.count()).toBe(rules.length - 1);
  });

  test.each<[string, [string, string, Partial<RuleInput>?][]]>([
    ['a change of case', [['/My-Page', '/my-page']]],
    ['forcing https', [['/', '/$1', { match: 'prefix', forceHttps: true }]]],
    ['a canonical host', [['example.com/', 'https://www.example.com$1', { match: 'prefix' }]]],
    ['a move to another domain', [['/', 'https://example.org/docs$1', { match: 'prefix' }]]],
    [
      'opposite rules at different times',
      [
        ['/a', '/b', { endsAt: '2099-01-01T00:00:00Z' }],
        ['/b', '/a', { startsAt: '2099-01-01T00:00:00Z' }],
      ],
    ],
  ])('%s is no loop', async (_, rules) => {
    const context = await openTestInstance();
    await updateSettings(context, { externalHosts: ['example.org'] });
    for (const rule of rules) expect((await add(context, ...rule)).integrity).toBe('ok');
  });

  test('the refusal gives the path', async () => {
    const context = await openTestInstance();
    await add(context, '/a', '/b');
    await expect(add(context, '/b', '/a')).rejects.toThrow(/\/(a|b) → \/(b|a) → \/\1/);
  });

  test('enabling cannot bring one into service', async () => {
    const context = await openTestInstance();
    await add(context, '/a', '/b');
    await add(context, '/b', '/a', { enabled: false });
    await expect(changeMany(context, { action: 'enable', filter: {} })).rejects.toMatchObject({
      code: 'loop',
    });
  });

  test('with onLoop, only the edit that closes the loop is left out', async () => {
    const context = await openTestInstance();
    const leftOut: string[] = [];
    await commitChange(context, {
      kind: 'test',
      plan(change) {
        for (const [source, target] of [
          ['/a', '/b'],
          ['/b', '/a'],
          ['/c', '/a'],
        ] as const) {
          change.create(draft(context, source, target), { creationType: 'imported' });
        }
      },
      describe: () => 'Test',
      onLoop: ({ source }) => leftOut.push(source),
    });
    expect(leftOut).toEqual(['/b']);
    expect(visit(context, '/c')).toBe('301 https://example.com/b');
  });

  test('one that a delete uncovers is taken out of service until its cause goes', async () => {
    const context = await openTestInstance();
    const cover = await add(context, '/a', '/elsewhere', { priority: 1 });
    const there = await add(context, '/a', '/b');
    const back = await add(context, '/b', '/a');
    await deleteRedirect(context, cover.id);
    expect([await integrityOf(context, there), await integrityOf(context, back)]).toEqual([
      'loop',
      'loop',
    ]);
    expect(visit(context, '/a')).toBeNull();
    await deleteRedirect(context, back.id);
    expect(visit(context, '/a')).toBe('301 https://example.com/b');
  });
});

test("a neighbour's integrity follows, without a new version", async () => {
  const context = await openTestInstance();
  const first = await add(context, '/a', '/blog/b');
  const next = await add(context, '/blog', '/news$1', { match: 'prefix' });
  expect(next.warnings).toEqual([
    { ruleId: first.id, message: expect.stringContaining('/a → /blog/b → /news/b') },
  ]);
  expect(await getRedirect(context, first.id)).toMatchObject({ integrity: 'chain', version: 1 });
  await updateRedirect(context, next.id, { status: 410 });
  expect(await integrityOf(context, first)).toBe('broken_target');
  await deleteRedirect(context, next.id);
  expect(await integrityOf(context, first)).toBe('ok');
  await add(context, '^/a', '/c', { match: 'regex', priority: 1 });
  expect(await integrityOf(context, first)).toBe('shadowed');
});
