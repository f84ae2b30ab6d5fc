import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { ADMIN, type TestServer } from './support/server';
import { expect, expectAccessible, signIn, test } from './support/test';

const POSTS = ['winter-tyres', 'packing-list', 'coastal-routes', 'chain-care'];
const OLD_PATHS = [
  '/contact',
  '/jobs',
  '/About-Us/',
  '/index.php?id=7',
  '/raffle-2019',
  '/stockists.html',
  '/tmp/zq',
  ...POSTS.map((post) => `/blog/${post}`),
];

function sitemap(paths: string[]) {
  const urls = paths.map((path) => `<url><loc>https://127.0.0.1${path}</loc></url>`);
  const buffer = Buffer.from(
    `<urlset>${urls.join('')}<url><loc>https://example.org/</loc></url></urlset>`,
  );
  return { name: 'sitemap.xml', mimeType: 'application/xml', buffer };
}

async function addNewSite(server: TestServer): Promise<void> {
  const { id: siteId } = await server.api('POST', '/sites', {
    name: 'Bike shop',
    host: '127.0.0.1',
  });
  const add = (slug: string, parentId?: string) =>
    server.api('POST', '/pages', { siteId, slug, title: slug.replace('-', ' '), parentId });
  for (const slug of ['contact', 'careers', 'about-us', 'workshop', 'dealers']) await add(slug);
  const journal = await add('journal');
  for (const post of POSTS) await add(post, journal.id);
  await server.api('POST', '/redirects', { source: '/jobs', target: '/careers' });
}

async function answer(server: TestServer, path: string): Promise<string> {
  const { status, location = '' } = await server.visit(path);
  return `${status} ${location.replace(server.url, '')}`.trim();
}

const row = (page: Page, path: string): Locator => page.getByRole('row').filter({ hasText: path });
const tab = (page: Page, name: string): Locator => page.getByRole('tab', { name });

async function pick(page: Page, text: string): Promise<void> {
  await page.getByRole('dialog').getByRole('searchbox').fill(text);
  await page.getByRole('group', { name: 'Pages' }).getByRole('button', { name: text }).click();
}

test('a relaunch, from upload to verified', async ({ admin, server }) => {
  test.slow();
  await addNewSite(server);
  const steps = admin.getByRole('list', { name: 'Steps' });
  const dialog = admin.getByRole('dialog');

  await test.step('make the plan', async () => {
    await admin.goto('/admin/plans');
    await expect(admin.getByText('No plans yet')).toBeVisible();
    await admin.getByRole('link', { name: 'New plan' }).click();
    await admin.getByRole('button', { name: 'Match the URLs' }).click();
    await expect(admin.getByText('Give the old URLs: a sitemap')).toBeVisible();
    await admin.getByLabel('Files with old URLs').setInputFiles(sitemap(OLD_PATHS));
    await admin.getByLabel('Take the new URLs from').selectOption({ index: 1 });
    await admin.getByLabel('Name').fill('Spring relaunch');
    await expectAccessible(admin);
    await admin.getByRole('button', { name: 'Match the URLs' }).click();
    await expect(tab(admin, 'Unchanged')).toHaveText('Unchanged 1');
    await expect(tab(admin, 'Already redirected')).toHaveText('Already redirected 1');
    await expect(admin.getByText('Not taken from the files: 1 URL of another host')).toBeVisible();
    await expect(row(admin, '/raffle-2019')).toBeVisible();
    await expectAccessible(admin);
  });

  await test.step('decide by keyboard, by mouse and for a search', async () => {
    await row(admin, '/index.php?id=7').focus();
    await admin.keyboard.press('p');
    await pick(admin, 'workshop');
    await expect(row(admin, '/index.php')).toBeHidden();
    await expect(row(admin, '/raffle-2019')).toBeFocused();
    await admin.keyboard.press('l');
    await expect(row(admin, '/raffle-2019')).toBeHidden();
    await admin.getByRole('button', { name: 'Undo' }).click();
    await row(admin, '/raffle-2019').getByRole('button', { name: 'Answer 410' }).click();
    await expect(row(admin, '/raffle-2019')).toBeHidden();
    // The rest of a double click, which must not decide on the row that has moved up.
    await row(admin, '/stockists.html')
      .getByRole('button', { name: 'Answer 410' })
      .dispatchEvent('click', { detail: 2 });
    await row(admin, '/stockists.html').getByRole('button', { name: 'Pick a page' }).click();
    await pick(admin, 'dealers');
    await expect(tab(admin, 'Decided')).toHaveText('Decided 3');

    await tab(admin, 'All').click();
    await admin.getByRole('searchbox').fill('/blog/');
    await admin.getByRole('button', { name: 'Decide for all 4' }).click();
    await admin.getByRole('menuitem', { name: 'Accept every suggestion' }).click();
    await dialog.getByRole('button', { name: 'Replace' }).click();
    await expect(tab(admin, 'Decided')).toHaveText('Decided 7');
    await admin.reload();
    await expect(admin.getByRole('row')).toHaveCount(5);
    await tab(admin, 'Sections').click();
    await expect(admin.getByRole('switch', { name: 'One rule for /blog' })).toBeChecked();
    await expectAccessible(admin);
  });

  await test.step('schedule it, and verify ahead of the launch', async () => {
    await admin.getByRole('button', { name: 'Apply…' }).click();
    await expect(dialog).toContainText('1 URL has no decision');
    await dialog.getByLabel('The redirects start').selectOption('later');
    await dialog.getByLabel('Launch time', { exact: true }).fill('2099-01-31T09:00');
    await expect(dialog.getByRole('button', { name: 'Schedule' })).toBeEnabled();
    await expectAccessible(admin);
    await dialog.getByRole('button', { name: 'Schedule' }).click();
    await expect(steps).toContainText(/Starts 31 Jan 2099.*5 redirects/);
    expect(await answer(server, '/blog/chain-care')).toBe('404');

    await admin.getByRole('button', { name: 'Verify', exact: true }).click();
    await expect(row(admin, '/tmp/zq')).toContainText('It is not redirected, and has no decision.');
    await row(admin, '/tmp/zq').getByRole('button', { name: 'Leave out' }).click();
    await expect(steps).toContainText('Verify again');
  });

  await test.step('launch now', async () => {
    await admin.getByRole('button', { name: 'Change the launch…' }).click();
    await dialog.getByLabel('The redirects start').selectOption('now');
    await dialog.getByRole('button', { name: 'Apply now' }).click();
    await expect(steps).toContainText('Applied');
    await admin.getByRole('button', { name: 'Verify', exact: true }).click();
    await expect(steps).toContainText('Verified10 URLs');
    const answers = await Promise.all(OLD_PATHS.map((path) => answer(server, path)));
    expect(answers).toEqual([
      '200',
      '301 /careers',
      '301 /about-us',
      '301 /workshop',
      '410',
      '301 /dealers',
      '404',
      ...POSTS.map((post) => `301 /journal/${post}`),
    ]);
    expect(await answer(server, '/journal/chain-care')).toBe('200');

    const download = admin.waitForEvent('download');
    await admin.getByRole('link', { name: 'Export' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toContain(
      'https://127.0.0.1/raffle-2019,,410,Gone (410)',
    );
  });

  await test.step('on a phone, in the dark', async () => {
    await tab(admin, 'All').click();
    await admin.emulateMedia({ colorScheme: 'dark' });
    await admin.reload();
    await expect(row(admin, '/jobs')).toBeVisible();
    await admin.setViewportSize({ width: 375, height: 900 });
    await expectAccessible(admin);
    expect(await admin.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  await test.step('call it off, and delete it', async () => {
    await admin.getByRole('button', { name: 'More actions' }).click();
    await admin.getByRole('menuitem', { name: 'Call off…' }).click();
    await dialog.getByRole('button', { name: 'Call off' }).click();
    await expect(steps).toContainText('Not applied');
    expect(await answer(server, '/raffle-2019')).toBe('404');
    await admin.getByRole('button', { name: 'More actions' }).click();
    await admin.getByRole('menuitem', { name: 'Delete the plan…' }).click();
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await expect(admin.getByText('No plans yet')).toBeVisible();
  });
});

test('pasted lists are matched again, and a viewer can only look', async ({ admin, server }) => {
  await admin.goto('/admin/plans/new');
  await admin.getByLabel('Or paste old URLs').fill('/team\n/prices');
  await admin.getByLabel('Or paste new URLs').fill('/team');
  await admin.getByRole('button', { name: 'Match the URLs' }).click();
  await expect(admin.getByLabel('Old host')).toHaveAccessibleDescription(/Enter the host/);
  await admin.getByLabel('Old host').fill('example.com');
  await admin.keyboard.press('Enter');
  await expect(row(admin, '/prices')).toContainText('No suggestion');

  await admin.getByRole('button', { name: 'More actions' }).click();
  await admin.getByRole('menuitem', { name: 'Match again…' }).click();
  await admin.getByLabel('Or paste new URLs').fill('/team\n/Prices');
  await admin.getByRole('button', { name: 'Match again' }).click();
  await expect(admin.getByText('Nothing needs a decision')).toBeVisible();

  const viewer = { email: 'viewer@example.com', password: ADMIN.password };
  await server.api('POST', '/users', { ...viewer, role: 'viewer' });
  await signIn(admin, viewer);
  await admin.goto('/admin/plans');
  await admin.getByRole('link', { name: 'Relaunch of example.com' }).click();
  await tab(admin, 'Matched').click();
  await expect(row(admin, '/prices')).toContainText('/Prices');
  await expect(admin.getByRole('link', { name: 'Export' })).toBeVisible();
  await expect(admin.getByRole('button', { name: /Confirm|Apply|Verify|Pick/ })).toHaveCount(0);
});
