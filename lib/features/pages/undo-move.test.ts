import { describe, expect, it } from 'vitest';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { getPageDetails } from './get-page';
import { openTestSite } from './testing/test-site';
import { updatePage } from './update-page';

describe('undoing a slug change', () => {
  it('removes only the redirects, and then the rest, sparing a later edit of the text', async () => {
    const { context, add, at, undo } = await openTestSite();
    const { id } = await add('a');
    const change = await updatePage(context, id, { slug: 'b' });
    await updatePage(context, id, { body: 'New text' });
    await undo(change, 'redirects');
    expect(['/a', '/b'].map(at)).toEqual(['404', `page:${id}`]);
    await undo(change);
    expect(['/a', '/b'].map(at)).toEqual([`page:${id}`, '404']);
    expect((await getPageDetails(context, id)).body).toBe('New text');
  });

  it('still works once its redirects have been reviewed, but not once one is protected', async () => {
    const { context, add, at, undo, rules } = await openTestSite({ redirectsStartDisabled: true });
    const { id } = await add('a');
    const change = await updatePage(context, id, { slug: 'b' });
    const ruleId = change.redirects[0]!.id;
    await updateRedirect(context, ruleId, { enabled: true, protected: true });
    await expect(undo(change)).rejects.toMatchObject({ code: 'conflict' });
    await updateRedirect(context, ruleId, { protected: false });
    await undo(change);
    expect([at('/a'), await rules()]).toEqual([`page:${id}`, []]);
  });

  it('brings back what it retired, and can be redone', async () => {
    const { context, add, at, undo } = await openTestSite();
    const { id } = await add('a');
    await updatePage(context, id, { slug: 'b' });
    const undone = await undo(await updatePage(context, id, { slug: 'a' }));
    expect(['/a', '/b'].map(at)).toEqual(['301 /b', `page:${id}`]);
    await undo(undone);
    expect(['/a', '/b'].map(at)).toEqual([`page:${id}`, '301 /a']);
  });

  it('is refused while another page has the old URL, or a new one stands below', async () => {
    const { context, add, at, undo } = await openTestSite();
    const { id } = await add('a');
    const change = await updatePage(context, id, { slug: 'b' });
    const other = await add('a');
    await expect(undo(change)).rejects.toThrow('is already at example.com/a');
    await updatePage(context, other.id, { slug: 'c' });
    const child = await add('child', { parentId: id });
    await expect(undo(change)).rejects.toThrow('/b/child has since been put there');
    await undo(child);
    await undo(change);
    expect(at('/a')).toBe(`page:${id}`);
  });
});
