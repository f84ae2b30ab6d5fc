import { expect, test } from 'vitest';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { listFacets } from '@/lib/features/redirects/list-facets';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { addExamples } from './add-examples';

test('the examples answer as their descriptions promise', async () => {
  const context = await openTestInstance();
  await addExamples(context);
  expect(visit(context, '/news/2024/winter-tyres')).toBe(
    '301 https://example.com/journal/winter-tyres',
  );
  expect(visit(context, '/help/brakes')).toBe('301 https://docs.example.com/brakes');
  expect(visit(context, 'https://shop.example.com/item-42.html')).toBe(
    '301 https://shop.example.com/products/42',
  );
  expect(visit(context, '/forum/thread-1')).toBe('410');
  expect(visit(context, 'https://shop.example.com/sale')).toBeNull();
});

test('one undo takes all of them back', async () => {
  const context = await openTestInstance();
  const { count, changeId } = await addExamples(context);
  expect((await listFacets(context)).total).toBe(count);
  await revertChange(context, changeId!);
  expect((await listFacets(context)).total).toBe(0);
});

test('they are never mixed into real redirects', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/real', target: '/new' });
  await expect(addExamples(context)).rejects.toMatchObject({ code: 'conflict' });
  expect((await listFacets(context)).total).toBe(1);
});

test('a viewer cannot add them', async () => {
  const viewer = actingAs(await openTestInstance(), { role: 'viewer' });
  await expect(addExamples(viewer)).rejects.toMatchObject({ code: 'forbidden' });
});
