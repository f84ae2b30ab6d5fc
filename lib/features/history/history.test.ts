import { describe, expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { changeMany } from '@/lib/features/redirects/change-many';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { getChange } from './get-change';
import { listChanges } from './list-changes';
import { listHistoryFacets } from './list-history-facets';
import { changeSchema, type ChangesQuery } from './schema';

const PAGE = { page: 1, pageSize: 50 };

async function summaries(context: Context, query: Partial<ChangesQuery> = {}): Promise<string[]> {
  return (await listChanges(context, { ...PAGE, ...query })).items.map(({ summary }) => summary);
}

test('changes are listed newest first, with who, when, before and after', async () => {
  const context = await openTestInstance();
  const created = await createRedirect(context, { source: '/a', target: '/b' });
  const edited = await updateRedirect(actingAs(context, {}), created.id, { target: '/c' });
  const { items, total } = await listChanges(context, PAGE);
  expect(total).toBe(2);
  expect(changeSchema.parse(items[0])).toMatchObject({
    id: edited.changeId,
    actorName: 'editor@example.com',
    createdAt: edited.updatedAt,
    entry: { subjectId: created.id, before: { target: '/b' }, after: { target: '/c' } },
  });
  expect(await summaries(context, { page: 2, pageSize: 1 })).toEqual(['Created /a → /b']);
  expect(await summaries(context, { kind: 'create' })).toEqual(['Created /a → /b']);
  for (const person of ['editor', 'editor@example.com']) {
    expect(await summaries(context, { person })).toEqual(['Edited /a → /c']);
  }
});

test("a rule's history holds its part in bulk actions and resets, and outlives it", async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/other', target: '/b' });
  const { id } = await createRedirect(context, { source: '/a', target: '/b' });
  visit(context, '/a');
  await changeMany(context, { action: 'resetHits', filter: {} });
  await changeMany(context, { action: 'disable', filter: {} });
  await updateSettings(context, { serveWww: false });
  await deleteRedirect(context, id);
  const { items } = await listChanges(context, { ...PAGE, ruleId: id });
  expect(items).toMatchObject([
    { kind: 'delete', entry: { after: null, exists: false } },
    { count: 2, entry: { subjectId: id, before: { enabled: true }, after: { enabled: false } } },
    { entry: { subject: 'hits', before: { hits: 1 }, after: null } },
    { kind: 'create' },
  ]);
  expect(await summaries(context, { ruleId: 'nonsense' })).toEqual([]);
});

test('a finding about a neighbour is no part of the history', async () => {
  const context = await openTestInstance();
  const first = await createRedirect(context, { source: '/a', target: '/b' });
  const { changeId } = await createRedirect(context, { source: '/b', target: '/c' });
  expect(await context.db.changeEntry.count({ where: { subject: 'integrity' } })).toBe(1);
  expect(await summaries(context, { ruleId: first.id })).toEqual(['Created /a → /b']);
  expect((await getChange(context, changeId!, PAGE)).entries).toMatchObject([{ label: '/b → /c' }]);
});

test('an undone change and its undo name each other', async () => {
  const context = await openTestInstance();
  const { changeId } = await updateSettings(context, { serveWww: false });
  const undo = await revertChange(context, changeId!);
  expect((await listChanges(context, PAGE)).items).toMatchObject([
    { revertsId: changeId, revertedById: null, entry: { after: { serveWww: true } } },
    { revertsId: null, revertedById: undo.changeId },
  ]);
});

test("a change's entries come a page at a time", async () => {
  const context = await openTestInstance();
  for (const source of ['/1', '/2', '/3']) await createRedirect(context, { source, target: '/x' });
  const { changeId } = await changeMany(context, { action: 'delete', filter: {} });
  expect(await getChange(context, changeId!, { page: 2, pageSize: 2 })).toMatchObject({
    count: 3,
    entry: null,
    entries: [{ label: '/3 → /x' }],
  });
  await expect(getChange(context, '99', PAGE)).rejects.toMatchObject({ code: 'not_found' });
});

describe('someone limited to some hosts', () => {
  test('sees only their part of a change, and nothing of other changes', async () => {
    const context = await openTestInstance();
    const limited = actingAs(context, { hosts: ['a.test'] });
    const other = actingAs(context, { name: 'secret@example.com' });
    const foreign = await createRedirect(other, { source: 'b.test/secret', target: '/x' });
    await createRedirect(other, { source: '/secret', target: '/x' });
    await createRedirect(context, { source: 'a.test/1', target: '/x' });
    await createRedirect(context, { source: 'a.test/2', target: '/x' });
    await updateSettings(context, { serveWww: false });
    const { changeId } = await changeMany(context, { action: 'delete', filter: {} });

    const list = await listChanges(limited, PAGE);
    const bulk = await getChange(limited, changeId!, PAGE);
    const facets = await listHistoryFacets(limited);
    expect(list.total).toBe(3);
    expect(bulk).toMatchObject({ summary: 'Changed 2 redirects', count: 2, partial: true });
    expect(bulk.entries).toHaveLength(2);
    expect(facets).toEqual({ kinds: ['bulk', 'create'], people: ['admin@example.com'] });
    expect(JSON.stringify([list, bulk])).not.toMatch(/secret|b\.test/);
    expect(await summaries(limited, { ruleId: foreign.id })).toEqual([]);
    await expect(getChange(limited, foreign.changeId!, PAGE)).rejects.toMatchObject({
      code: 'not_found',
    });
    await expect(revertChange(limited, changeId!)).rejects.toMatchObject({ code: 'forbidden' });
  });

  test('sees only their side of a move between hosts', async () => {
    const context = await openTestInstance();
    const { id } = await createRedirect(context, { source: 'a.test/first', target: '/x' });
    await updateRedirect(context, id, { host: 'b.test', source: '/second' });
    const seenBy = (...hosts: string[]) =>
      listChanges(actingAs(context, { hosts }), { ...PAGE, ruleId: id });

    const left = await seenBy('a.test');
    expect(left.items).toMatchObject([
      {
        summary: 'Moved a.test/first → /x to another host',
        entry: { withheld: 'after', after: null, exists: false },
      },
      { kind: 'create', partial: false },
    ]);
    expect(JSON.stringify(left)).not.toMatch(/second|b\.test/);

    const joined = await seenBy('b.test');
    expect(joined.items).toMatchObject([{ entry: { withheld: 'before', exists: true } }]);
    expect(JSON.stringify(joined)).not.toMatch(/first|a\.test/);

    expect((await seenBy('a.test', 'b.test')).items[0]).toMatchObject({
      partial: false,
      entry: { withheld: null, before: { host: 'a.test' }, after: { host: 'b.test' } },
    });
  });
});
