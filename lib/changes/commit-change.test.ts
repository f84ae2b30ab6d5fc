import { describe, expect, test } from 'vitest';
import type { Context } from '@/lib/instance/instance';
import { changeMany } from '@/lib/redirects/change-many';
import { createRedirect } from '@/lib/redirects/create-redirect';
import { deleteRedirect } from '@/lib/redirects/delete-redirect';
import { getRedirect } from '@/lib/redirects/get-redirect';
import { updateRedirect } from '@/lib/redirects/update-redirect';
import { blankRule } from '@/lib/rules/defaults';
import type { RuleInput } from '@/lib/rules/schema';
import { updateSettings } from '@/lib/settings/update-settings';
import { actingAs, openAnother, openTestInstance, visit } from '@/lib/testing/test-instance';
import { commitChange } from './commit-change';
import { catchUp } from './follow-feed';

const add = (
  context: Context,
  source: string,
  target: string | null,
  more: Partial<RuleInput> = {},
) => createRedirect(context, { source, target, ...more });
const integrityOf = async (context: Context, { id }: { id: string }) =>
  (await getRedirect(context, id)).integrity;
const draft = (context: Context, source: string, target: string) => ({
  ...blankRule(context.live.settings),
  source,
  target,
});

test('a saved rule is served at once, and after a restart', async () => {
  const context = await openTestInstance();
  const { id, changeId } = await add(context, '/old', '/new');
  expect(changeId).toBe('1');
  expect(visit(context, '/old')).toBe('301 https://example.com/new');
  expect(visit(await openAnother(context), '/old')).toBe('301 https://example.com/new');
  await updateRedirect(context, id, { status: 410 });
  expect(visit(context, '/old')).toBe('410');
  await deleteRedirect(context, id);
  expect(visit(context, '/old')).toBeNull();
});

test('a change that fails leaves no row, no record and no redirect', async () => {
  const context = await openTestInstance();
  const failing = commitChange(context, {
    kind: 'test',
    plan: (change) => change.create(draft(context, '/a', '/b'), { creationType: 'manual' }),
    describe: () => 'Test',
    onWritten() {
      expect(visit(context, '/a')).toBeNull();
      throw new Error('after the rows were written');
    },
  });
  await expect(failing).rejects.toThrow('after the rows');
  expect([await context.db.redirect.count(), await context.db.change.count()]).toEqual([0, 0]);
  expect(visit(context, '/a')).toBeNull();
});

test('a save that changes nothing makes no change', async () => {
  const context = await openTestInstance();
  const { id } = await add(context, '/a', '/b');
  expect(await updateRedirect(context, id, { target: ' /b' })).toMatchObject({
    changeId: null,
    version: 1,
  });
});

test('of two saves from one version, the second is refused and told the current rule', async () => {
  const context = await openTestInstance();
  const { id, version } = await add(context, '/a', '/b');
  const [first, second] = await Promise.allSettled([
    updateRedirect(context, id, { target: '/first', version }),
    updateRedirect(context, id, { target: '/second', version }),
  ]);
  expect(first.status).toBe('fulfilled');
  expect(second).toMatchObject({
    reason: { code: 'stale_version', details: { context: { current: { target: '/first' } } } },
  });
});

test('matchQuery follows the source when a query comes or goes', async () => {
  const context = await openTestInstance();
  const { id } = await add(context, '/a', '/b');
  expect((await updateRedirect(context, id, { source: '/a?x=1' })).matchQuery).toBe(true);
  expect((await updateRedirect(context, id, { source: '/a' })).matchQuery).toBe(false);
});

describe('duplicates', () => {
  test('are compared as URLs are, and name the other rule', async () => {
    const context = await openTestInstance();
    const { id } = await add(context, '/köp', '/a');
    await expect(add(context, '/K%C3%B6p/', '/b')).rejects.toMatchObject({
      code: 'duplicate',
      details: { ruleId: id, fields: { source: expect.stringContaining('/köp') } },
    });
  });

  test('may exist while disabled, but cannot be enabled', async () => {
    const context = await openTestInstance();
    await add(context, '/a', '/b');
    const { id } = await add(context, '/a', '/c', { enabled: false });
    await expect(changeMany(context, { action: 'enable', ids: [id] })).rejects.toMatchObject({
      code: 'duplicate',
    });
  });

  test('a campaign over a standing rule is only warned of', async () => {
    const context = await openTestInstance();
    const standing = await add(context, '/sale', '/shop');
    const campaign = await add(context, '/sale', '/winter', {
      priority: 1,
      endsAt: '2099-01-01T00:00:00Z',
    });
    expect(campaign.warnings).toEqual([
      { ruleId: standing.id, message: expect.stringContaining('this one wins') },
    ]);
    expect(await integrityOf(context, standing)).toBe('ok');
  });
});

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

test('the settings refuse a restricted source and a status that is not on offer', async () => {
  const context = await openTestInstance();
  const old = await add(context, '/checkout/old', '/b', { status: 307 });
  await updateSettings(context, { restrictedSources: ['/checkout/*'], statuses: [301] });
  await expect(add(context, '/checkout/pay', '/b')).rejects.toThrow('restricted');
  await expect(add(context, '/a', '/b', { status: 302 })).rejects.toThrow('not on offer');
  expect(visit(context, '/checkout/old')).toBeNull();
  expect((await updateRedirect(context, old.id, { description: 'Still editable' })).version).toBe(
    2,
  );
});

describe('limits of an editor', () => {
  test('hosts hold before and after an edit', async () => {
    const context = await openTestInstance();
    const editor = actingAs(context, { hosts: ['a.test'] });
    const foreign = await add(context, 'b.test/x', '/y');
    const own = await add(editor, 'a.test/x', '/y');
    for (const attempt of [
      () => add(editor, '/for-every-host', '/y'),
      () => updateRedirect(editor, own.id, { host: 'b.test' }),
      () => updateRedirect(editor, foreign.id, { host: 'a.test' }),
      () => deleteRedirect(editor, foreign.id),
      () => changeMany(editor, { action: 'disable', ids: [foreign.id] }),
    ]) {
      await expect(attempt()).rejects.toMatchObject({ code: 'forbidden' });
    }
    expect((await changeMany(editor, { action: 'delete', filter: {} })).count).toBe(1);
  });

  test('a basic editor sets only host, source and target', async () => {
    const context = await openTestInstance();
    const editor = actingAs(context, { fields: ['host', 'source', 'target'] });
    const temporary = await add(context, '/t', '/u', { status: 302, protected: true });
    expect((await add(editor, '/a?x=1', '/b')).matchQuery).toBe(true);
    expect((await updateRedirect(editor, temporary.id, { target: '/v' })).status).toBe(302);
    await expect(add(editor, '/c', '/d', { status: 302 })).rejects.toThrow('cannot set status');
    await expect(deleteRedirect(editor, temporary.id)).rejects.toThrow('cannot set protected');
    await expect(changeMany(editor, { action: 'disable', filter: {} })).rejects.toThrow(
      'cannot set enabled',
    );
  });
});

describe('two instances', () => {
  test('follow each other by the feed', async () => {
    const first = await openTestInstance();
    const second = await openAnother(first);
    const { id } = await add(first, '/a', '/b');
    await add(first, '/c', '/d');
    await deleteRedirect(first, id);
    await updateSettings(first, { trailingSlash: 'add' });
    await expect
      .poll(() => visit(second, '/c'), { timeout: 30_000 })
      .toBe('301 https://example.com/d/');
    expect(visit(second, '/a')).toBeNull();
  });

  test('cannot make a loop between them', async () => {
    const first = await openTestInstance();
    const second = await openAnother(first);
    const results = await Promise.allSettled([add(first, '/a', '/b'), add(second, '/b', '/a')]);
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  test('reload when the changes between them are no longer on record', async () => {
    const first = await openTestInstance();
    const second = await openAnother(first);
    await second.revisionLock.runExclusive(async () => {
      await add(first, '/a', '/b');
      await first.db.change.deleteMany();
      await catchUp(second);
    });
    expect(visit(second, '/a')).toBe('301 https://example.com/b');
  });
});

test('damaged stored rules never stop the others, and can be switched off', async () => {
  const context = await openTestInstance();
  for (const source of ['/a', '/b', '/c', '/d']) await add(context, source, '/new');
  await context.db.redirect.update({ where: { id: 1 }, data: { match: 'regex', source: '((' } });
  await context.db.redirect.update({ where: { id: 2 }, data: { conditions: '{not json' } });
  await context.db.redirect.update({
    where: { id: 3 },
    data: { match: 'unknown', conditions: '[null]' },
  });
  const restarted = await openAnother(context);
  expect(['/b', '/c', '/d'].map((path) => visit(restarted, path))).toEqual([
    null,
    null,
    '301 https://example.com/new',
  ]);
  await updateSettings(restarted, { serveWww: false });
  expect((await updateRedirect(restarted, '1', { enabled: false })).enabled).toBe(false);
  expect((await changeMany(restarted, { action: 'delete', ids: ['1', '2', '3'] })).count).toBe(3);
});
