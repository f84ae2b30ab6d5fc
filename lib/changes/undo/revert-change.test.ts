import { expect, test } from 'vitest';
import { changeMany } from '@/lib/features/redirects/change-many';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { revertChange } from './revert-change';

const A_TO_B = { source: '/a', target: '/b' };

test('edits are undone one after the other, back to nothing', async () => {
  const context = await openTestInstance();
  const created = await createRedirect(context, A_TO_B);
  const edited = await updateRedirect(context, created.id, { target: '/c' });
  await revertChange(context, edited.changeId!);
  expect(await getRedirect(context, created.id)).toMatchObject({ target: '/b', version: 3 });
  await revertChange(context, created.changeId!);
  expect(visit(context, '/a')).toBeNull();
});

test('a deleted rule comes back with its id, fields and hits', async () => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, { ...A_TO_B, tags: ['sale'], keepQuery: false });
  visit(context, '/a');
  await storeHits(context);
  const { version, updatedAt, ...stored } = await getRedirect(context, id);
  await revertChange(context, (await deleteRedirect(context, id)).changeId!);
  expect(await getRedirect(context, id)).toMatchObject({ ...stored, hits: 1 });
});

test('a change is undone once, and undoing the undo lets it be undone again', async () => {
  const context = await openTestInstance();
  const { changeId } = await createRedirect(context, A_TO_B);
  const undo = await revertChange(context, changeId!);
  await expect(revertChange(context, changeId!)).rejects.toThrow('already been undone');
  await revertChange(context, undo.changeId!);
  expect(visit(context, '/a')).toBe('301 https://example.com/b');
  await revertChange(context, changeId!);
  expect(visit(context, '/a')).toBeNull();
});

test('a bulk action is not undone at all if one of its rules was edited since', async () => {
  const context = await openTestInstance();
  await createRedirect(context, A_TO_B);
  const { id } = await createRedirect(context, { source: '/c', target: '/d' });
  const { changeId } = await changeMany(context, { action: 'disable', filter: {} });
  await updateRedirect(context, id, { target: '/e' });
  await expect(revertChange(context, changeId!)).rejects.toMatchObject({
    code: 'conflict',
    details: { ruleId: id },
  });
  expect(visit(context, '/a')).toBeNull();
});

test.each([
  ['loop', { source: '/b', target: '/a' }],
  ['duplicate', { source: '/a', target: '/c' }],
])('an undo that would make a %s does nothing', async (code, later) => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, A_TO_B);
  const { changeId } = await deleteRedirect(context, id);
  await createRedirect(context, later);
  await expect(revertChange(context, changeId!)).rejects.toMatchObject({ code });
  expect(await context.db.redirect.count()).toBe(1);
});

test('undoing a reset adds the old hits to those since', async () => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, A_TO_B);
  visit(context, '/a');
  visit(context, '/a');
  const { changeId } = await changeMany(context, { action: 'resetHits', ids: [id] });
  expect(await getRedirect(context, id)).toMatchObject({ hits: 0, lastHitAt: null });
  visit(context, '/a');
  await storeHits(context);
  await revertChange(context, changeId!);
  expect((await getRedirect(context, id)).hits).toBe(3);
  expect((await context.db.dailyHits.aggregate({ _sum: { crawlers: true } }))._sum.crawlers).toBe(
    3,
  );
});

test('undoing a setting leaves later changes to other settings alone', async () => {
  const context = await openTestInstance();
  const { changeId } = await updateSettings(context, { serveWww: false });
  await updateSettings(context, { flattenChains: false });
  await expect(revertChange(actingAs(context, {}), changeId!)).rejects.toMatchObject({
    code: 'forbidden',
  });
  await revertChange(context, changeId!);
  expect(context.live.settings).toMatchObject({ serveWww: true, flattenChains: false });
});

test("an undo keeps to the editor's hosts and fields", async () => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, A_TO_B);
  const { changeId } = await updateRedirect(context, id, { status: 302 });
  for (const limits of [
    { hosts: ['a.test'] },
    { fields: ['target' as const] },
    { role: 'viewer' as const },
  ]) {
    await expect(revertChange(actingAs(context, limits), changeId!)).rejects.toMatchObject({
      code: 'forbidden',
    });
  }
});

test('a refused undo names the rule in the way', async () => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, A_TO_B);
  const edit = await updateRedirect(context, id, { status: 302 });
  const deletion = await deleteRedirect(context, id);
  const back = await createRedirect(context, { source: '/b', target: '/a' });
  await expect(revertChange(context, deletion.changeId!)).rejects.toMatchObject({
    code: 'loop',
    details: { ruleId: back.id },
  });
  await expect(revertChange(context, edit.changeId!)).rejects.toMatchObject({
    details: { ruleId: id, context: { isDeleted: true } },
  });
});
