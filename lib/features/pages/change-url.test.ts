import { describe, expect, it } from 'vitest';
import { actingAs } from '@/lib/testing/test-instance';
import { changeUrl } from './change-url';
import { openTestSite, sync } from './testing/test-site';

describe('a URL change', () => {
  it.each(['', 'https://example.com'])(
    'can be repeated, carried on and taken back (%s)',
    async (origin) => {
      const { context, at, rules } = await openTestSite();
      const move = (from: string, to: string) =>
        changeUrl(context, { oldUrl: origin + from, newUrl: origin + to });
      expect((await move('/a', '/b')).redirects).toMatchObject([
        { source: '/a', target: '/b', creationType: 'automatic' },
      ]);
      expect((await move('/a', '/b')).changeId).toBeNull();
      await move('/b', '/c');
      expect((await move('/a', '/b')).changeId).toBeNull();
      expect((await rules()).map(({ target }) => target)).toEqual(['/c', '/c']);
      await move('/c', '/a');
      expect(['/a', '/b', '/c'].map(at)).toEqual(['404', '301 /a', '301 /a']);
      expect((await move('/a', '/a')).changeId).toBeNull();
    },
  );

  it('takes a status, a query and another host', async () => {
    const { context, at } = await openTestSite();
    await changeUrl(context, {
      oldUrl: 'https://example.com/index.php?id=3',
      newUrl: '/three',
      status: 308,
    });
    await changeUrl(context, {
      oldUrl: 'https://example.com/three',
      newUrl: 'http://example.org/3',
    });
    expect(['/index.php?id=3', '/index.php?id=4'].map(at)).toEqual([
      '308 http://example.org/3',
      '404',
    ]);
  });

  it('moves a synced page, or joins it to the one that is there', async () => {
    const test = await openTestSite();
    await sync(test, { 1: '/a', 2: '/c' });
    await changeUrl(test.context, { oldUrl: '/a', newUrl: '/b' });
    expect(
      (await changeUrl(test.context, { oldUrl: 'https://example.com/a', newUrl: '/b' })).changeId,
    ).toBeNull();
    expect((await changeUrl(test.context, { oldUrl: '/a', newUrl: '/b' })).changeId).toBeNull();
    expect((await sync(test, { 1: '/b', 2: '/c' })).moved).toBe(0);
    await changeUrl(test.context, { oldUrl: '/b', newUrl: '/c' });
    expect(['/a', '/b', '/c'].map(test.at)).toEqual([
      '301 /c',
      '301 /c',
      expect.stringMatching(/^page:/),
    ]);
  });

  it("is refused for one of our own pages, another's host and a script", async () => {
    const { context, add } = await openTestSite();
    await add('own');
    await expect(changeUrl(context, { oldUrl: '/own', newUrl: '/b' })).rejects.toThrow(
      'Change its slug',
    );
    await expect(
      changeUrl(context, { oldUrl: '/a', newUrl: 'javascript:alert(1)' }),
    ).rejects.toMatchObject({ code: 'invalid' });
    const editor = actingAs(context, { hosts: ['example.org'] });
    await expect(
      changeUrl(editor, { oldUrl: 'https://example.com/a', newUrl: '/b' }),
    ).rejects.toMatchObject({ code: 'forbidden' });
  });
});
