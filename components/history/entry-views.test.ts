import { expect, test } from 'vitest';
import { getChange } from '@/lib/features/history/get-change';
import { deletePage } from '@/lib/features/pages/delete-page';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { labelOf, viewOf } from './entry-views';

test('a page target reads as its address, for as long as it has one', async () => {
  const { context, add } = await openTestSite();
  const page = await add('team');
  const target = `page:${page.id}#staff`;
  const { changeId } = await createRedirect(context, {
    host: 'example.com',
    source: '/old',
    target,
  });
  async function shown() {
    const entry = (await getChange(context, changeId!, { page: 1, pageSize: 1 })).entries[0]!;
    const { after } = viewOf(entry).differences.find(({ label }) => label === 'Target')!;
    return [labelOf(entry), after];
  }

  expect(await shown()).toEqual(['example.com/old → /team#staff', '/team#staff']);
  await deletePage(context, page.id, {});
  expect(await shown()).toEqual(['example.com/old → a page that is gone', target]);
});
