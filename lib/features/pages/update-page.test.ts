import { describe, expect, it } from 'vitest';
import { catchUp } from '@/lib/changes/replay/follow-feed';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { actingAs, openAnother, visit } from '@/lib/testing/test-instance';
import { updateSite } from './save-site';
import { answerAt, openTestSite } from './testing/test-site';
import { updatePage } from './update-page';

describe('a slug change', () => {
  it('takes sub-pages along, and redirects each published one', async () => {
    const { context, add, at } = await openTestSite({ basePath: 'de/' });
    const top = await add('über');
    const draft = await add('draft', { parentId: top.id, published: false });
    const deep = await add('deep', { parentId: draft.id });

    const preview = await updatePage(context, top.id, { slug: 'wir' }, { dryRun: true });
    expect(preview.redirects.map(({ source, targetUrl }) => [source, targetUrl])).toEqual([
      ['/de/über', 'https://example.com/de/wir'],
      ['/de/über/draft/deep', 'https://example.com/de/wir/draft/deep'],
    ]);
    expect(at('/de/%C3%BCber')).toBe(`page:${top.id}`);

    await updatePage(context, top.id, { slug: 'wir' });
    expect(at('/de/%C3%BCber?a=1')).toBe('301 /de/wir?a=1');
    expect(at('/de/über/draft')).toBe('404');
    expect(at('/de/wir/draft/deep')).toBe(`page:${deep.id}`);
  });

  it("keeps the visitor's scheme and port on the page's own site only", async () => {
    const { context, add } = await openTestSite({ host: 'localhost' });
    const { id } = await add('a');
    await updatePage(context, id, { slug: 'b' });
    await createRedirect(context, { source: '/go', target: `page:${id}` });
    expect(visit(context, 'http://localhost:3000/a')).toBe('301 http://localhost:3000/b');
    expect(visit(context, 'http://example.org:3000/go')).toBe('301 https://localhost/b');
  });

  it('makes no chain and no loop when renamed on and back', async () => {
    const { context, add, at, rules } = await openTestSite();
    const { id } = await add('a');
    for (const slug of ['b', 'c', 'a']) await updatePage(context, id, { slug });
    expect(['/a', '/b', '/c'].map(at)).toEqual([`page:${id}`, '301 /a', '301 /a']);
    expect((await rules()).map(({ integrity }) => integrity)).toEqual(['ok', 'ok']);
  });

  it('redirects a change of case alone', async () => {
    const { context, add, at, rules } = await openTestSite();
    const { id } = await add('About');
    await updatePage(context, id, { slug: 'about' });
    expect(['/About', '/about'].map(at)).toEqual(['301 /about', `page:${id}`]);
    expect(await rules()).toMatchObject([{ integrity: 'ok' }]);
    await updatePage(context, id, { slug: 'About' });
    expect(['/About', '/about'].map(at)).toEqual([`page:${id}`, '301 /About']);
  });

  it('gives an old URL to a new page, but not to a draft', async () => {
    const { context, add, at } = await openTestSite();
    await updatePage(context, (await add('a')).id, { slug: 'b' });
    const { id } = await add('a', { published: false });
    expect(at('/a')).toBe('301 /b');
    const { retired } = await updatePage(context, id, { published: true });
    expect([at('/a'), retired.length]).toEqual([`page:${id}`, 1]);
  });

  it('leaves manual and protected rules alone, and warns', async () => {
    const { context, add, rules } = await openTestSite();
    const { id } = await add('a');
    const { redirects } = await updatePage(context, id, { slug: 'b' });
    await updateRedirect(context, redirects[0]!.id, { protected: true });
    await add('elsewhere');
    const manual = await createRedirect(context, { source: '/c', target: '/elsewhere' });

    expect((await add('a')).warnings).toMatchObject([{ ruleId: redirects[0]!.id }]);
    expect((await updatePage(context, id, { slug: 'c' })).warnings).toMatchObject([
      { ruleId: manual.id },
    ]);
    expect((await rules()).map(({ source, integrity }) => `${source} ${integrity}`)).toEqual([
      '/a hides_page',
      '/c hides_page',
      '/b chain',
    ]);
    const movedOn = await updatePage(context, id, { slug: 'd' });
    expect(movedOn).toMatchObject({ redirects: [], warnings: [{ ruleId: manual.id }] });
    expect((await rules()).find((rule) => rule.id === manual.id)?.integrity).toBe('ok');
  });

  it('starts a redirect disabled that would loop with a manual one', async () => {
    const { context, add } = await openTestSite();
    const { id } = await add('a');
    await createRedirect(context, { source: '/b', target: '/a' });
    const { redirects, warnings } = await updatePage(context, id, { slug: 'b' });
    expect(redirects).toMatchObject([{ source: '/a', enabled: false }]);
    expect(warnings.at(-1)?.message).toContain('loop');
  });

  it("follows the site's settings", async () => {
    const settings = {
      updateSubPages: false,
      redirectStatus: 307,
      redirectLifetimeDays: 2,
      redirectsStartDisabled: true,
    } as const;
    const { context, site, add, at } = await openTestSite(settings);
    const top = await add('a');
    const child = await add('child', { parentId: top.id });
    const { redirects } = await updatePage(context, top.id, { slug: 'b' });
    expect(redirects).toMatchObject([{ source: '/a', status: 307, enabled: false }]);
    expect(Date.parse(redirects[0]!.endsAt!) - Date.parse(redirects[0]!.createdAt)).toBe(
      2 * 86_400_000,
    );
    expect(at('/a/child')).toBe(`page:${child.id}`);
    await expect(add('Child', { parentId: top.id })).rejects.toMatchObject({ code: 'duplicate' });

    await updateSite(context, site.id, { createRedirects: false });
    expect((await updatePage(context, top.id, { slug: 'a' })).totals).toMatchObject({
      redirects: 0,
      retired: 1,
    });
  });

  it('refuses a taken slug, a reserved path, a stale version and a page below itself', async () => {
    const { context, add } = await openTestSite();
    const [a, b, home] = [await add('a'), await add('b'), await add('')];
    const child = await add('child', { parentId: a.id });
    const refused = async (id: string, patch: object, code: string): Promise<void> =>
      expect(updatePage(context, id, patch)).rejects.toMatchObject({ code });
    await refused(b.id, { slug: 'A' }, 'duplicate');
    await refused(child.id, { parentId: home.id, slug: 'b' }, 'duplicate');
    await refused(b.id, { slug: 'admin' }, 'invalid');
    await refused(b.id, { slug: 'c', version: 7 }, 'stale_version');
    await refused(a.id, { parentId: child.id }, 'invalid');
    await refused(a.id, { parentId: a.id }, 'invalid');
  });

  it('holds an editor to their hosts, but not to their fields', async () => {
    const { context, site, add, at } = await openTestSite();
    const { id } = await add('a');
    const forbidden = { code: 'forbidden' };
    await expect(
      updatePage(actingAs(context, { hosts: ['example.org'] }), id, { slug: 'b' }),
    ).rejects.toMatchObject(forbidden);
    await expect(
      updateSite(actingAs(context, {}), site.id, { name: 'Mine' }),
    ).rejects.toMatchObject(forbidden);
    await updatePage(actingAs(context, { hosts: ['example.com'], fields: [] }), id, { slug: 'b' });
    expect(at('/a')).toBe('301 /b');
  });

  it('reaches another instance, and outlasts a restart', async () => {
    const { context, add } = await openTestSite();
    const other = await openAnother(context);
    const { id } = await add('a');
    await updatePage(context, id, { slug: 'b' });
    await other.revisionLock.runExclusive(() => catchUp(other));
    for (const instance of [other, await openAnother(context)]) {
      expect([answerAt(instance, '/a'), answerAt(instance, '/b')]).toEqual([
        '301 /b',
        `page:${id}`,
      ]);
    }
  });
});

it('a rule to a page is judged anew when another comes to sit on that page', async () => {
  const { context, add, rules } = await openTestSite();
  const { id } = await add('blog');
  await add('news');
  await createRedirect(context, { source: '/go', target: `page:${id}` });
  await createRedirect(context, { source: '/blog', match: 'prefix', target: '/news$1' });
  expect((await rules()).map(({ integrity }) => integrity)).toEqual(['chain', 'hides_page']);
  const loop = { host: 'example.com', source: '/blog', target: '/go' };
  await expect(createRedirect(context, loop)).rejects.toMatchObject({ code: 'loop' });
});
