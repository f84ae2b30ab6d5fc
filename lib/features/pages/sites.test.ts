import { describe, expect, it } from 'vitest';
import { actingAs } from '@/lib/testing/test-instance';
import { deleteSite } from './delete-site';
import { getPageDetails } from './get-page';
import { listPages } from './list-pages';
import { updateSite } from './save-site';
import { pageQuerySchema } from './schema';
import { openTestSite } from './testing/test-site';

describe('a site', () => {
  it('moves with all its pages, and is deleted and brought back whole', async () => {
    const { context, site, add, at, undo } = await openTestSite();
    const [home, page] = [await add(''), await add('a')];
    const move = await updateSite(context, site.id, { host: 'example.org', basePath: '/en' });
    expect(['/', '/a'].map(at)).toEqual([
      '301 https://example.org/en',
      '301 https://example.org/en/a',
    ]);
    await undo(move);
    const deletion = await deleteSite(context, site.id);
    expect(at('/a')).toBe('404');
    await undo(deletion);
    expect(['/', '/a'].map(at)).toEqual([`page:${home.id}`, `page:${page.id}`]);
    await expect(undo(site)).rejects.toThrow('has since been added');
  });

  it('lists a level, searches, and names ancestors', async () => {
    const { context, add } = await openTestSite();
    const top = await add('b');
    await add('a');
    const child = await add('köp', { parentId: top.id, title: 'Buy 100%' });
    const paths = async (query: object): Promise<string[]> =>
      (await listPages(context, pageQuerySchema.parse(query))).items.map(
        ({ path, hasChildren }) => path + (hasChildren ? '+' : ''),
      );
    expect(await paths({ parentId: 'root' })).toEqual(['/a', '/b+']);
    for (const q of ['100%', 'https://example.com/b/K%C3%B6p'])
      expect(await paths({ q })).toEqual(['/b/köp']);
    expect((await getPageDetails(context, child.id)).ancestors).toMatchObject([{ id: top.id }]);
    expect(
      (await listPages(actingAs(context, { hosts: ['example.org'] }), pageQuerySchema.parse({})))
        .total,
    ).toBe(0);
  });
});
