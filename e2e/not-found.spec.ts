import type { Locator, Page } from '@playwright/test';
import type { TestServer } from './support/server';
import { expect, expectAccessible, signIn, test } from './support/test';

const HOST = 'example.com';
const INBOX = '/admin/not-found';

async function addSite(server: TestServer, paths: string[]): Promise<void> {
  const site = await server.api('POST', '/sites', { name: 'Example', host: HOST });
  const pages = paths.map((path) => ({ id: path, path }));
  await server.api('PUT', `/sites/${site.id}/content`, { pages });
}

/** As a site reports them. The first gets the most hits. */
async function report(server: TestServer, paths: string[], host = HOST): Promise<void> {
  const lastSeenAt = Date.now();
  const notFound = paths.map((path, at) => ({ host, path, hits: paths.length - at, lastSeenAt }));
  await server.api('POST', '/feed/reports', { id: crypto.randomUUID(), notFound });
}

async function answer(server: TestServer, path: string, host = HOST): Promise<string> {
  const { status, location = '' } = await server.visit(path, { headers: { host } });
  return `${status} ${location}`.trim();
}

function row(page: Page, path: string): Locator {
  return page.getByRole('row').filter({ has: page.getByTitle(path, { exact: true }) });
}

function tab(page: Page, name: string): Locator {
  return page.getByRole('tab', { name, exact: true });
}

async function undo(page: Page, message: string): Promise<void> {
  const toast = page.locator('[data-sonner-toast]').filter({ hasText: message }).first();
  await toast.getByRole('button', { name: 'Undo' }).click();
}

test('a 404 goes from a visit to the inbox, to a redirect, and back', async ({ admin, server }) => {
  await addSite(server, ['/company/pricing', '/company/contact', '/blog/first-post']);
  await admin.goto('/admin');
  await admin.getByRole('link', { name: 'Not found' }).click();
  await expect(admin.getByRole('heading', { name: 'No dead URLs yet' })).toBeVisible();

  const headers = { host: HOST, referer: 'https://example.org/links' };
  expect((await server.visit('/old/pricing', { headers })).status).toBe(404);
  await expect.poll(async () => (await server.api('GET', '/not-found')).total).toBe(1);
  await admin.reload();
  await expect(row(admin, '/old/pricing')).toContainText('from example.org/links');
  await expect(row(admin, '/old/pricing')).toContainText(/\/company\/pricing.*confidence, \d+%/);
  await expectAccessible(admin);

  await admin.getByRole('button', { name: 'Accept the suggestion for /old/pricing' }).click();
  await expect(admin.getByRole('heading', { name: 'All caught up' })).toBeVisible();
  expect(await answer(server, '/old/pricing')).toBe('301 /company/pricing');
  await tab(admin, 'Resolved 1').click();
  await expect(admin.getByRole('link', { name: 'A 301 redirect' })).toBeVisible();

  await undo(admin, 'Redirected 1 dead URL');
  await tab(admin, 'Open 1').click();
  expect(await answer(server, '/old/pricing')).toBe('404');

  await test.step('another page, found by search', async () => {
    await admin.getByRole('button', { name: 'Actions for /old/pricing' }).click();
    await admin.getByRole('menuitem', { name: 'Choose a page or URL' }).click();
    await expect(admin.getByRole('group', { name: 'Suggested' })).toContainText('/company/pricing');
    await expectAccessible(admin);
    await admin.getByRole('dialog').getByRole('searchbox').fill('first');
    await admin.getByRole('button', { name: '/blog/first-post' }).click();
    await expect(admin.getByRole('dialog')).toBeHidden();
    expect(await answer(server, '/old/pricing')).toBe('301 /blog/first-post');
  });
});

test('each query of a script is an entry, with a redirect of its own', async ({
  admin,
  server,
}) => {
  await addSite(server, ['/', '/contact', '/team']);
  const [contact, team] = ['/index.php?page=contact', '/index.php?page=team'];
  for (const url of [contact, team]) expect(await answer(server, url)).toBe('404');
  await expect.poll(async () => (await server.api('GET', '/not-found')).total).toBe(2);
  await admin.goto(INBOX);
  await admin.getByRole('button', { name: `Accept the suggestion for ${contact}` }).click();
  await expect(tab(admin, 'Open 1')).toBeVisible();
  expect([await answer(server, contact), await answer(server, team)]).toEqual([
    '301 /contact',
    '404',
  ]);

  await admin.getByRole('button', { name: `Actions for ${team}` }).click();
  await admin.getByRole('menuitem', { name: 'Ignore all like it' }).click();
  await expect(admin.getByLabel('Pattern')).toHaveValue('/index.php?page=*');
  await admin.getByLabel('Pattern').press('Enter');
  await expect(tab(admin, 'Ignored 1')).toBeVisible();
});

test('suggestions are accepted over several pages, as one change', async ({ admin, server }) => {
  const colours = ['amber', 'blue', 'coral', 'green', 'ivory', 'olive', 'pink', 'violet'];
  const things = ['bench', 'chair', 'desk', 'lamp', 'mirror', 'shelf', 'sofa', 'table'];
  const names = colours.flatMap((colour) => things.map((thing) => `${colour}-${thing}`));
  await addSite(
    server,
    names.map((name) => `/shop/${name}`),
  );
  await report(server, [...names.map((name) => `/products/${name}`), '/zzqx']);
  const disabled = { host: HOST, source: '/products/blue-desk', target: '/x', enabled: false };
  await server.api('POST', '/redirects', disabled);

  await admin.goto(INBOX);
  await admin.getByRole('checkbox', { name: 'Select all on this page' }).check();
  await admin.getByRole('button', { name: 'Select all 65 that match' }).click();
  await admin.getByRole('button', { name: 'Accept…' }).click();
  const dialog = admin.getByRole('dialog');
  await dialog.getByLabel('Confidence', { exact: true }).selectOption('Any suggestion');
  await expect(dialog.getByRole('list', { name: 'Left out' })).toContainText('A disabled redirect');
  await expectAccessible(admin);
  await dialog.getByRole('button', { name: 'Redirect 63 dead URLs' }).click();
  await expect(tab(admin, 'Open 2')).toBeVisible();
  expect(await answer(server, '/products/violet-table')).toBe('301 /shop/violet-table');

  await undo(admin, 'Redirected 63 dead URLs');
  await expect(tab(admin, 'Open 65')).toBeVisible();

  await test.step('a selection goes through without the row that cannot', async () => {
    await admin.getByRole('searchbox').fill('blue-');
    await expect(tab(admin, 'Open 8')).toBeVisible();
    await expect(admin).toHaveURL(/q=blue-/);
    await admin.getByRole('checkbox', { name: 'Select all on this page' }).check();
    await admin.getByRole('button', { name: 'Accept', exact: true }).click();
    await expect(dialog).toContainText('1 dead URL was left out');
    await dialog.getByRole('button', { name: 'Got it' }).click();
    await expect(tab(admin, 'Resolved 7')).toBeVisible();
    await admin.getByRole('searchbox').fill('no such thing');
    await expect(admin.getByRole('heading', { name: 'No open dead URL matches' })).toBeVisible();
  });
});

test('a host without a site is worked through by keyboard', async ({ admin, server }) => {
  const host = 'shop.example.org';
  await report(server, ['/one', '/two', '/three', '/tmp/a', '/tmp/b', '/last'], host);
  await admin.goto(INBOX);
  await expect(admin.getByRole('main')).toContainText(
    `To get suggestions for ${host}, add the site`,
  );

  await admin.keyboard.press('j');
  await admin.keyboard.press('g');
  await expect(row(admin, '/two')).toBeFocused();
  expect(await answer(server, '/one', host)).toBe('410');
  await admin.keyboard.press('r');
  const address = admin.getByRole('dialog').getByRole('searchbox');
  for (const [target, isRefused] of [
    ['/two', true],
    ['/new', false],
  ] as const) {
    await address.fill(target);
    await admin.keyboard.press('Enter');
    await admin.keyboard.press('Enter');
    if (isRefused) await expect(admin.getByRole('dialog')).toContainText('would not answer');
  }
  await expect(row(admin, '/three')).toBeFocused();
  expect(await answer(server, '/two', host)).toBe('301 /new');
  await admin.keyboard.press('i');
  await expect(tab(admin, 'Ignored 1')).toBeVisible();
  await undo(admin, 'Ignored 1 dead URL');
  await expect(tab(admin, 'Ignored 0')).toBeVisible();

  await admin.getByRole('button', { name: 'Actions for /tmp/a' }).click();
  await admin.getByRole('menuitem', { name: 'Ignore all like it' }).click();
  await expect(admin.getByLabel('Pattern')).toHaveValue('/tmp/*');
  await admin.getByLabel('Pattern').press('Enter');
  await expect(tab(admin, 'Ignored 2')).toBeVisible();

  await test.step('a viewer, on a phone, can only look', async () => {
    const viewer = { email: 'viewer@example.com', password: 'a password for the viewer' };
    await server.api('POST', '/users', { ...viewer, role: 'viewer' });
    await admin.context().clearCookies();
    await signIn(admin, viewer);
    await admin.setViewportSize({ width: 375, height: 700 });
    await admin.goto(INBOX);
    await expect(admin.getByTitle('/last', { exact: true })).toBeVisible();
    await expect(admin.getByRole('checkbox')).toHaveCount(0);
    await expect(admin.getByRole('button', { name: /Accept|Redirect|Actions|Import/ })).toHaveCount(
      0,
    );
    expect(await admin.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await expectAccessible(admin);
  });
});
