import { expect, it } from 'vitest';
import { openTestSite } from '@/lib/features/pages/testing/test-site';
import { updatePage } from '@/lib/features/pages/update-page';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { actingAs } from '@/lib/testing/test-instance';
import { knownMoves } from './known-moves';
import { siteSuggester } from './site-suggester';
import { suggestPages } from './suggest-pages';

it("suggests a site's published pages, and follows each change to pages and redirects", async () => {
  const { context, site, add } = await openTestSite();
  async function firstFor(url: string): Promise<string | undefined> {
    const { items } = await suggestPages(context, { siteId: site.id, urls: [url] });
    expect(items.map((item) => item.url)).toEqual([url]);
    return items[0]?.candidates[0]?.path;
  }
  const other = await openTestSite({ host: 'example.org' }, context);
  await other.add('delivery');
  await add('contact');
  expect(await firstFor('https://example.com/Contact.html')).toBe('/contact');
  expect(await firstFor('/delivery.html')).toBeUndefined();

  const delivery = await add('delivery');
  expect(await firstFor('/delivery.html')).toBe('/delivery');

  const built = await siteSuggester(context, site.id);
  const redirect = await createRedirect(context, { source: '/versand', target: '/delivery' });
  expect(await firstFor('/versand.html')).toBe('/delivery');
  await deleteRedirect(context, redirect.id);
  expect(await firstFor('/versand.html')).toBeUndefined();
  expect(await siteSuggester(context, site.id)).toBe(built);

  await updatePage(context, delivery.id, { published: false });
  expect(await firstFor('/delivery.html')).toBeUndefined();

  const outsider = actingAs(context, { hosts: ['example.org'] });
  await expect(suggestPages(outsider, { siteId: site.id, urls: [] })).rejects.toMatchObject({
    code: 'forbidden',
  });
  await expect(siteSuggester(context, '999')).rejects.toMatchObject({ code: 'not_found' });
});

it('learns from the exact redirects that serve a host, followed to their end', async () => {
  const { context, add } = await openTestSite();
  const page = await add('help');
  for (const rule of [
    { source: '/support', target: `page:${page.id}` },
    { source: '/faq', target: '/support', host: 'example.com' },
    { source: '/other-host', target: '/help', host: 'example.org' },
    { source: '/disabled', target: '/help', enabled: false },
    { source: '/ended', target: '/help', endsAt: '2020-01-01T00:00:00Z' },
    { source: '/section', target: '/help', match: 'prefix' as const },
    { source: '/away', target: 'https://example.net/help' },
    { source: '/gone', status: 410 as const },
  ]) {
    await createRedirect(context, rule);
  }
  expect(await knownMoves(context, 'example.com')).toEqual([
    { from: '/faq', to: '/help' },
    { from: '/support', to: '/help' },
  ]);
});
