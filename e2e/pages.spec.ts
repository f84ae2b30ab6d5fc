import type { Locator, Page } from '@playwright/test';
import { FormPage } from './support/form';
import type { TestServer } from './support/server';
import { expect, expectAccessible, test } from './support/test';

const MARKUP = '<img src=x onerror=alert(1)>';

/** Gives the id of /about, which has /about/team below it and /contact beside it. */
async function addPages(server: TestServer): Promise<string> {
  const { id: siteId } = await server.api('POST', '/sites', { name: 'Tea', host: '127.0.0.1' });
  const { id } = await server.api('POST', '/pages', { siteId, slug: 'about', title: 'About' });
  await server.api('POST', '/pages', { siteId, parentId: id, slug: 'team', title: 'Team' });
  await server.api('POST', '/pages', { siteId, slug: 'contact', title: 'Contact' });
  return id;
}

function press(within: Page | Locator, name: string): Promise<void> {
  return within.getByRole('button', { name, exact: true }).click();
}

function row(page: Page, title: string): Locator {
  return page.getByRole('list', { name: 'Pages and files' }).getByRole('link', { name: title });
}

function notice(page: Page, text: string): Locator {
  return page.locator('[data-sonner-toast][data-removed=false]').filter({ hasText: text });
}

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await press(page, menu);
  await page.getByRole('menuitem', { name: item }).click();
}

function file(name: string, text: string): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) };
}

test('a rename is previewed, and can be taken back in both ways', async ({ admin, server }) => {
  const id = await addPages(server);
  const dialog = admin.getByRole('dialog');
  const slug = admin.getByLabel('Slug');
  async function rename(): Promise<void> {
    await slug.fill('company');
    await press(admin, 'Review and save');
    await expect(dialog.getByRole('listitem')).toHaveText([
      /\/about\/company301/,
      /\/about\/team\/company\/team301/,
    ]);
    expect((await server.visit('/company')).status).toBe(404);
    await expectAccessible(admin);
    await press(dialog, 'Move page');
    await expect(notice(admin, 'Moved /about to /company')).toContainText('2 redirects');
    expect(await server.visit('/about/team')).toMatchObject({
      status: 301,
      location: '/company/team',
    });
  }
  const statuses = (): Promise<number[]> =>
    Promise.all(
      ['/about/team', '/company/team'].map(async (path) => (await server.visit(path)).status),
    );

  await admin.goto(`/admin/pages/${id}`);
  await slug.fill('contact');
  await press(admin, 'Review and save');
  await expect(slug).toHaveAccessibleDescription(/already has the slug contact/);

  await rename();
  await expectAccessible(admin);
  await press(admin, 'Revert and remove redirects');
  await expect(slug).toHaveValue('about');
  expect(await statuses()).toEqual([200, 404]);

  await rename();
  await press(admin, 'Remove only the redirects');
  await expect(notice(admin, 'Removed the redirects')).toBeVisible();
  expect(await statuses()).toEqual([404, 200]);

  await test.step('a move by the picker, taken back from the history', async () => {
    await admin.getByRole('button', { name: 'Parent: Top level' }).click();
    await dialog.getByRole('button', { name: 'Contact /contact' }).click();
    await press(admin, 'Review and save');
    await press(dialog, 'Move page');
    await expect(notice(admin, 'to /contact/company')).toBeVisible();
    expect((await server.visit('/company/team')).location).toBe('/contact/company/team');
    await admin.goto('/admin/history');
    const change = admin.getByRole('listitem', { name: /^Moved the page \/company to/ });
    await expect(change).toBeVisible();
    await press(change, 'Remove only the redirects');
    await expect(admin.getByRole('button', { name: 'Remove only the redirects' })).toHaveCount(0);
    expect(await statuses()).toEqual([404, 404]);
    await press(change, 'Undo');
    await dialog.getByRole('button', { name: /Undo all/ }).click();
    await expect.poll(statuses).toEqual([404, 200]);
  });

  await test.step("a colleague's edit is neither lost nor overwritten unasked", async () => {
    await admin.goto(`/admin/pages/${id}`);
    await admin.getByLabel('Body').fill('Mine');
    await server.api('PATCH', `/pages/${id}`, { title: 'Theirs' });
    await press(admin, 'Save');
    await expect(admin.getByText('Your edits are kept')).toBeVisible();
    await press(admin, 'Save');
    await expect(notice(admin, 'Saved /company')).toBeVisible();
    expect(await server.api('GET', `/pages/${id}`)).toMatchObject({
      title: 'Theirs',
      body: 'Mine',
    });
  });
});

test('a picked target follows its page, and a page that goes leaves an answer', async ({
  admin,
  server,
}) => {
  const id = await addPages(server);
  const dialog = admin.getByRole('dialog');
  const form = await new FormPage(admin).open();
  await form.source.fill('/people');
  await press(admin, 'Choose a page');
  await expect(dialog.getByRole('button', { name: 'About /about' })).toBeVisible();
  await expectAccessible(admin);
  for (const key of ['ArrowDown', 'ArrowRight']) await admin.keyboard.press(key);
  await expect(dialog.getByRole('button', { name: 'Team /about/team' })).toBeVisible();
  for (const key of ['ArrowDown', 'Enter']) await admin.keyboard.press(key);
  await expect(
    admin.getByRole('button', { name: 'Target: Team 127.0.0.1/about/team' }),
  ).toBeVisible();
  await expectAccessible(admin);
  await form.save();

  await server.api('PATCH', `/pages/${id}`, { slug: 'us' });
  await admin.goto('/admin/redirects?q=people');
  const target = admin.getByRole('link', { name: '127.0.0.1/us/team' });
  await expect(target).toHaveAttribute('href', `${server.url}/us/team`);
  await admin.getByRole('link', { name: '/people' }).click();
  await expect(admin).toHaveURL(/redirects\/\d+/);
  await expect(target).toHaveAttribute('href', `${server.url}/us/team`);

  await admin.goto('/admin/pages');
  await choose(admin, 'Actions for About', 'Delete');
  await expect(dialog.getByRole('list', { name: 'lead here now' })).toContainText('/people');
  await dialog.getByRole('radio', { name: 'A redirect' }).check();
  await press(dialog, 'Choose a page');
  await admin.getByRole('dialog', { name: 'Choose a page' }).getByRole('searchbox').fill('cont');
  await admin.getByRole('button', { name: 'Contact /contact' }).click();
  await expect(dialog.getByRole('list', { name: 'to create' })).toContainText('/contact');
  await expectAccessible(admin);
  await press(dialog, 'Delete page');
  await expect(dialog).toHaveCount(0);
  await expect(row(admin, 'About')).toHaveCount(0);
  for (const path of ['/us/team', '/about']) {
    expect(await server.visit(path)).toMatchObject({ status: 301, location: '/contact' });
  }

  await row(admin, 'Contact').click();
  await admin.getByRole('switch', { name: 'Published' }).uncheck();
  await press(admin, 'Review and save');
  await dialog.getByRole('radio', { name: 'Gone (410)' }).check();
  await expect(dialog.getByRole('list', { name: 'to create' })).toContainText('410');
  await press(dialog, 'Unpublish page');
  await expect(notice(admin, 'Saved /contact')).toBeVisible();
  expect((await server.visit('/contact')).status).toBe(410);
});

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
