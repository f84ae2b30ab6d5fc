import { describe, expect, test } from 'vitest';
import { catchUp } from '@/lib/changes/replay/follow-feed';
import { changeMany } from '@/lib/features/redirects/change-many';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { actingAs, openAnother, openTestInstance, visit } from '@/lib/testing/test-instance';
import { commitChange } from './commit-change';
import { add, draft } from './testing/quick-rules';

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
