import type { Saved } from './api';
import type { People } from './fill-people';

/** Not valid as text, so that a file which passes through a decoder shows it. */
const bytes = (last: number): Blob => new Blob([new Uint8Array([0, 255, 254, 13, 10, last])]);

/** Sites, pages and files, with renames and removals. Gives the visits that show the outcome. */
export async function fillContent({ admin, editor }: People): Promise<string[]> {
  const { id: siteId } = await admin.post('/sites', { name: 'Example', host: 'example.com' });
  const create = (slug: string, title: string, more = {}): Promise<Saved> =>
    editor.post('/pages', { siteId, slug, title, body: `All about **${title}**.`, ...more });

  await create('', 'Home');
  await create('draft', 'Draft', { published: false });
  const company = await create('company', 'Über uns');
  const team = await create('team', 'Team', { parentId: company.id });
  await editor.patch(`/pages/${company.id}`, { slug: 'about' });
  await editor.patch(`/pages/${team.id}`, { title: 'The team', body: 'Rewritten.' });
  await editor.delete(`/pages/${(await create('jobs', 'Jobs')).id}`, { instead: { status: 410 } });
  const press = await create('press', 'Press');
  await editor.post('/redirects', { source: '/media', target: `page:${press.id}` });
  await editor.patch(`/pages/${press.id}`, { published: false });

  const file = await editor.post(`/files?siteId=${siteId}&slug=prices.pdf`, bytes(1));
  await editor.put(`/files/${file.id}`, bytes(2));
  await editor.post('/redirects', { source: '/price-list', target: `file:${file.id}` });

  const shop = await admin.post('/sites', {
    name: 'Shop',
    host: 'shop.example.com',
    basePath: '/de',
    locale: 'de',
    updateSubPages: false,
    redirectStatus: 307,
  });
  await admin.patch(`/sites/${shop.id}`, { name: 'Laden', redirectLifetimeDays: 36_500 });
  for (const path of ['/de/raeder', '/de/fahrraeder']) {
    const pages = [
      { id: 'bikes', path, title: 'Räder' },
      { id: 2, path: '/de/helme' },
    ];
    await editor.put(`/sites/${shop.id}/content`, { pages });
  }
  await editor.post('/url-changes', {
    oldUrl: 'https://shop.example.com/de/helme',
    newUrl: 'https://shop.example.com/de/schutz',
  });

  return [
    ...['/', '/draft', '/about', '/about/team', '/company', '/company/team', '/jobs'],
    ...['/media', '/prices.pdf', '/price-list'],
    ...['raeder', 'fahrraeder', 'helme'].map((slug) => `https://shop.example.com/de/${slug}`),
  ];
}
