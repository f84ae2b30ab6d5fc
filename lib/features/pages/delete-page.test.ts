import { describe, expect, it } from 'vitest';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deletePage } from './delete-page';
import { getPageDetails } from './get-page';
import { openTestSite } from './testing/test-site';
import { updatePage } from './update-page';

describe('a page that goes', () => {
  it('breaks the rules that point at it, until it is back', async () => {
    const { context, add, at, rules } = await openTestSite();
    const { id } = await add('a');
    await createRedirect(context, { source: '/go', target: `page:${id}#top` });
    const { pointing } = await updatePage(context, id, { published: false });
    expect(pointing).toMatchObject([{ source: '/go' }]);
    expect([at('/go'), (await rules())[0]?.integrity]).toEqual(['404', 'broken_target']);
    await updatePage(context, id, { published: true });
    expect([at('/go'), (await rules())[0]?.integrity]).toEqual(['301 /a#top', 'ok']);
  });

  it.each([
    [{ status: 410 as const }, '410'],
    [{ target: '/other' }, '301 /other'],
  ])('answers %j at all its URLs, and comes back by undo', async (instead, answer) => {
    const { context, add, at, undo } = await openTestSite();
    const { id } = await add('a', { body: 'Text' });
    await add('child', { parentId: id });
    await updatePage(context, id, { slug: 'b' });
    const deletion = await deletePage(context, id, { instead });
    expect(['/a', '/b', '/a/child', '/b/child'].map(at)).toEqual(Array(4).fill(answer));
    await undo(deletion);
    expect(['/a/child', '/b'].map(at)).toEqual(['301 /b/child', `page:${id}`]);
    expect((await getPageDetails(context, id)).body).toBe('Text');
  });
});
