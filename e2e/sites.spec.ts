import { choose, notice, press, row } from './support/pages';
import { expect, expectAccessible, test } from './support/test';

const MARKUP = '<img src=x onerror=alert(1)>';

function file(name: string, text: string): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) };
}

test('a first site gets a page, a file and settings, and is deleted', async ({ admin, server }) => {
  const dialog = admin.getByRole('dialog');
  await admin.goto('/admin/pages');
  await expect(admin.getByText('Add your first site')).toBeVisible();
  await press(admin, 'Start with 127.0.0.1');
  await press(dialog, 'Add site');
  await admin.getByRole('link', { name: 'Write the first page' }).click();
  await admin.getByLabel('Title', { exact: true }).fill(`Über ${MARKUP}`);
  await expect(admin.getByLabel('Slug')).toHaveValue('über-img-src-x-onerror-alert-1');
  await admin.getByLabel('Slug').fill('über');
  await admin.getByLabel('Body').fill(`**Tea** ${MARKUP}`);
  await press(admin, 'Create page');
  await expect(row(admin, MARKUP)).toBeVisible();
  expect((await server.visit('/%C3%BCber')).body).toContain('<strong>Tea</strong> &lt;img');

  await choose(admin, `Actions for Über ${MARKUP}`, 'Upload files below');
  await dialog
    .getByLabel('Files')
    .setInputFiles([file('Price list.txt', 'Tea: 3'), file('price-list.txt', 'Tea: 4')]);
  await press(dialog, 'Upload');
  await expect(dialog.getByRole('alert')).toContainText('already has the slug');
  await dialog.getByLabel('Slug of price-list.txt').fill('new.txt');
  await press(dialog, 'Upload');
  await expect(row(admin, '/über/new.txt')).toBeVisible();
  expect((await server.visit('/%C3%BCber/price-list.txt')).body).toBe('Tea: 3');
  await expectAccessible(admin);

  await choose(admin, 'Manage sites', 'Site settings');
  await dialog.getByLabel('Base path').fill('/de');
  await dialog.getByLabel('Status').selectOption('302');
  await dialog.getByLabel('Lifetime in days').fill('30');
  await expectAccessible(admin);
  await press(dialog, 'Save');
  await press(admin, 'Move site');
  await expect(row(admin, '/de/über/new.txt')).toBeVisible();
  expect((await server.visit('/%C3%BCber')).status).toBe(302);
  expect((await server.api('GET', '/sites')).items).toMatchObject([{ redirectLifetimeDays: 30 }]);

  await choose(admin, 'Manage sites', 'Delete this site');
  await expect(dialog).toContainText('3 pages and files');
  await press(dialog, 'Delete site');
  await expect(admin.getByText('Add your first site')).toBeVisible();
});

test('an outside site is synced from a sitemap, a list and foomo exports', async ({
  admin,
  server,
}) => {
  await server.api('POST', '/sites', { name: 'Shop', host: 'shop.example' });
  const dialog = admin.getByRole('dialog');
  const paths = ['/tea', ...Array.from({ length: 14_999 }, (_, index) => `/tea/no-${index}`)];
  const urls = paths.map((path) => `<url><loc>https://shop.example${path}</loc></url>`);
  await admin.goto('/admin/pages');
  await press(admin, 'Upload a sitemap');
  await dialog
    .getByLabel('Sitemaps or lists')
    .setInputFiles(file('sitemap.xml', `<urlset>${urls.join('')}</urlset>`));
  await expect(dialog).toContainText('15,000 added');
  await press(dialog, 'Sync pages');
  await expect(dialog).toBeHidden();
  await press(admin, 'Below tea');
  await expect(row(admin, 'Synced')).toHaveCount(101);
  await press(admin, 'Show 100 more');
  await expect(row(admin, 'Synced')).toHaveCount(201);
  await admin.getByRole('searchbox').fill('no-14998');
  await row(admin, 'no-14998').click();
  await expect(admin.getByLabel('Slug')).toBeDisabled();

  await admin.goto('/admin/pages');
  await press(admin, 'Sync');
  await dialog
    .getByLabel('Sitemaps or lists')
    .setInputFiles(file('urls.txt', 'https://shop.example/tea\n'));
  const consent = dialog.getByLabel('Remove them anyway');
  await expect(consent).toBeVisible();
  await expect(dialog.getByRole('button', { name: 'Sync pages' })).toBeDisabled();
  await expectAccessible(admin);
  await consent.check();
  await press(dialog, 'Sync pages');
  await expect(notice(admin, '14,999 removed')).toBeVisible();

  const exportOf = (URI: string): ReturnType<typeof file> =>
    file('export.json', JSON.stringify({ en: { id: '1', URI, name: 'Tea' } }));
  await press(admin, 'Sync');
  await dialog.getByLabel('What you have').selectOption('foomo');
  await dialog.getByLabel('Old export').setInputFiles(exportOf('/tea'));
  await dialog.getByLabel('New export').setInputFiles(exportOf('/teas'));
  await expect(dialog).toContainText('1 moved');
  await expect(consent).toHaveCount(0);
  await press(dialog, 'Sync pages');
  await expect(row(admin, '/teas')).toBeVisible();
  const visit = await server.visit('/tea', { headers: { host: 'shop.example' } });
  expect(visit).toMatchObject({ status: 301, location: '/teas' });
});
