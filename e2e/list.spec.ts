import type { Page } from '@playwright/test';
import type { TestServer } from './support/server';
import { expect, expectAccessible, signIn, test } from './support/test';

const LIST = '/admin/redirects';

const rows = (page: Page) => page.getByRole('table', { name: 'Redirects' }).locator('tbody tr');
const sources = (page: Page) => rows(page).locator('[data-source] a');
const row = (page: Page, source: string) =>
  rows(page).filter({ has: page.getByRole('link', { name: source, exact: true }) });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const search = (page: Page) => page.getByRole('searchbox');

async function create(server: TestServer, ...rules: object[]) {
  for (const rule of rules) await server.api('POST', '/redirects', { target: '/new', ...rule });
}

function numbered(count: number, fields: object = {}) {
  return Array.from({ length: count }, (_, index) => ({ source: `/page-${index + 1}`, ...fields }));
}

async function addFilter(page: Page, name: string, value: string) {
  await button(page, 'Filter').click();
  await page.getByRole('menuitem', { name }).click();
  await page.getByRole('menuitemradio', { name: value, exact: true }).press('Enter');
}

async function act(page: Page, source: string, action: string) {
  await button(page, `Actions for ${source}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

async function undo(page: Page, message: string) {
  await page
    .getByRole('listitem')
    .filter({ hasText: message })
    .getByRole('button', { name: 'Undo' })
    .click();
}

test('an empty installation offers an example site, which undo takes back', async ({ admin }) => {
  await admin.goto(LIST);
  await expect(admin.getByRole('heading', { name: 'No redirects yet' })).toBeVisible();
  await expectAccessible(admin);

  await button(admin, 'Try an example site').click();
  await expect(row(admin, '/sale')).toContainText('Scheduled');
  await expect(row(admin, '/clearance')).toContainText('Expired');
  await expect(row(admin, '/jobs')).toContainText('Disabled');
  await expect(row(admin, '/imprint')).toContainText('Protected');
  await expect(admin.getByRole('link', { name: '/legal' })).toHaveAttribute(
    'href',
    'https://example.com/legal',
  );
  await expect(row(admin, '/help').getByRole('link')).toHaveCount(1);
  await expectAccessible(admin);

  await undo(admin, 'example redirects');
  await expect(admin.getByRole('heading', { name: 'No redirects yet' })).toBeVisible();
});

test('search and filters narrow the list, and live in the address', async ({ admin, server }) => {
  await create(
    server,
    { source: '/a_b', status: 302, tags: ['sale'] },
    { source: '/axb', status: 302 },
    { source: 'example.com/shop' },
  );
  await admin.goto(LIST);
  await expect(rows(admin)).toHaveCount(3);

  await admin.keyboard.press('/');
  await admin.keyboard.type('a_b');
  await expect(sources(admin)).toHaveText(['/a_b']);
  await search(admin).fill('https://example.com/shop?utm_source=mail');
  await expect(sources(admin)).toHaveText(['/shop']);
  await search(admin).fill('absent');
  await expect(admin.getByRole('heading', { name: 'No redirect matches' })).toBeVisible();
  await admin.keyboard.press('Escape');
  await expect(rows(admin)).toHaveCount(3);

  await addFilter(admin, 'Status', 'Temporary (302)');
  await expect(admin).toHaveURL(`${LIST}?status=302`);
  await addFilter(admin, 'Tag', 'sale');
  await expect(admin).toHaveURL(`${LIST}?status=302&tag=sale`);
  await admin.reload();
  await expect(sources(admin)).toHaveText(['/a_b']);
  await expectAccessible(admin);

  await button(admin, 'Remove the Tag filter').click();
  await expect(admin).toHaveURL(`${LIST}?status=302`);
  await expect(sources(admin)).toHaveText(['/axb', '/a_b']);
  await admin.goBack();
  await expect(sources(admin)).toHaveText(['/a_b']);
  await admin.keyboard.press('Escape');
  await expect(rows(admin)).toHaveCount(3);
});

test('the server sorts and pages, and a mistyped address still shows a list', async ({
  admin,
  server,
}) => {
  await create(server, ...numbered(5));
  await admin.goto(`${LIST}?pageSize=2`);
  await expect(sources(admin)).toHaveText(['/page-5', '/page-4']);
  await button(admin, 'Next page').click();
  await expect(sources(admin)).toHaveText(['/page-3', '/page-2']);
  await button(admin, 'Source').click();
  await expect(sources(admin)).toHaveText(['/page-1', '/page-2']);
  await expect(admin.getByRole('columnheader', { name: 'Source' })).toHaveAttribute(
    'aria-sort',
    'ascending',
  );

  await admin.goto(`${LIST}?pageSize=2&page=99&sort=nonsense&enabled=maybe&status=7`);
  await expect(sources(admin)).toHaveText(['/page-1']);
  await expect(admin.getByText('5–5 of 5')).toBeVisible();
});

test('the headings stay in view, and columns that do not fit scroll sideways', async ({
  admin,
  server,
}) => {
  await create(server, ...numbered(30));
  await admin.goto(LIST);
  await rows(admin).last().scrollIntoViewIfNeeded();
  await expect(rows(admin).first()).not.toBeInViewport();
  await expect(admin.getByRole('columnheader', { name: 'Source' })).toBeInViewport();

  await button(admin, 'Order and columns').click();
  for (const name of ['Tags', 'Updated', 'Updated by']) {
    await admin.getByRole('menuitemcheckbox', { name, exact: true }).click();
  }
  await admin.keyboard.press('Escape');
  await button(admin, 'Actions for /page-1').scrollIntoViewIfNeeded();
  await expect(button(admin, 'Actions for /page-1')).toBeInViewport();
  expect(await admin.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
});

test('a row is disabled and deleted, and undo serves it again', async ({ admin, server }) => {
  await create(server, { source: '/old' }, { source: '/other' });
  await admin.goto(LIST);
  for (const [action, message] of [
    ['Disable', 'Redirect disabled'],
    ['Delete', 'Redirect deleted'],
  ] as const) {
    await act(admin, '/old', action);
    await expect(admin.getByText(message)).toBeVisible();
    expect((await server.visit('/old')).status).toBe(404);
    await undo(admin, message);
    await expect.poll(async () => (await server.visit('/old')).status).toBe(301);
    await expect(row(admin, '/old')).not.toContainText('Disabled');
  }
});

test("a row's menu leads to its view, its form, a copy and its test", async ({ admin, server }) => {
  await create(server, { source: '/old' }, { source: '/new', target: '/newer' });
  await admin.goto(`${LIST}?integrity=chain`);
  await expect(rows(admin)).toHaveText([/old.*Chain/]);
  for (const [action, heading] of [
    ['View', 'Redirect 1'],
    ['Edit', 'Edit redirect'],
    ['Duplicate', 'New redirect'],
    ['Test', 'Redirected'],
  ] as const) {
    await act(admin, '/old', action);
    await expect(admin.getByRole('heading', { name: heading, exact: true })).toBeVisible();
    await admin.goBack();
  }
});

test('a protected row asks first, as its own screen does', async ({ admin, server }) => {
  await create(server, { source: '/kept', protected: true }, { source: '/other' });
  await admin.goto(LIST);
  await act(admin, '/kept', 'Delete');
  await button(admin, 'Cancel').click();
  expect((await server.visit('/kept')).status).toBe(301);
  await act(admin, '/kept', 'Delete');
  await button(admin, 'Delete redirect').click();
  await expect(sources(admin)).toHaveText(['/other']);
  await undo(admin, 'Redirect deleted');
  await expect(sources(admin)).toHaveCount(2);
});

test('an undo that would overwrite a later edit says so and does nothing', async ({
  admin,
  server,
}) => {
  await create(server, { source: '/old' });
  await admin.goto(LIST);
  await act(admin, '/old', 'Disable');
  await expect(row(admin, '/old')).toContainText('Disabled');
  await server.api('PATCH', '/redirects/1', { target: '/newer' });
  await undo(admin, 'Redirect disabled');
  await expect(admin.getByText('Could not undo')).toBeVisible();
  await expect(row(admin, '/old')).toContainText('/newer');
});

test('bulk actions reach a selection, or all that match and no more', async ({ admin, server }) => {
  await create(
    server,
    { source: '/page-kept', protected: true },
    { source: '/elsewhere' },
    ...numbered(6),
  );
  await admin.goto(`${LIST}?q=page&pageSize=4`);
  await admin.getByLabel('Select /page-6').check();
  await admin.getByLabel('Select /page-4').click({ modifiers: ['Shift'] });
  await expect(admin.getByText('3 selected')).toBeVisible();
  await expectAccessible(admin);
  await button(admin, 'Disable').click();
  await expect(admin.getByText('Disabled 3 redirects')).toBeVisible();
  expect((await server.api('GET', '/redirects?enabled=false')).total).toBe(3);

  await admin.getByLabel('Select all on this page').check();
  await button(admin, 'Select all 7 that match').click();
  await button(admin, 'Delete').click();
  await admin
    .getByRole('dialog', { name: 'Delete 7 redirects?' })
    .getByRole('button', { name: 'Delete' })
    .click();
  await expect(admin.getByText('1 protected redirect was kept.')).toBeVisible();
  await expect(sources(admin)).toHaveText(['/page-kept']);
  expect((await server.api('GET', '/redirects')).total).toBe(2);
  await undo(admin, 'Deleted 6 redirects');
  await expect(admin.getByText('1–4 of 7')).toBeVisible();
});

test('"all that match" ends when the search changes', async ({ admin, server }) => {
  await create(server, { source: '/elsewhere' }, ...numbered(3));
  await admin.goto(`${LIST}?q=page&pageSize=2`);
  await admin.getByLabel('Select all on this page').check();
  await button(admin, 'Select all 3 that match').click();
  await search(admin).clear();
  await expect(admin.getByText('1–2 of 4')).toBeVisible();
  await expect(admin.getByRole('checkbox', { checked: true })).toHaveCount(0);
});

test('the keyboard moves, selects, clears and creates', async ({ admin, server }) => {
  await create(server, ...numbered(3));
  await admin.goto(LIST);
  await expect(rows(admin)).toHaveCount(3);
  for (const key of 'jjjkx') await admin.keyboard.press(key);
  await expect(admin.getByLabel('Select /page-2')).toBeChecked();
  await admin.keyboard.press('Escape');
  await expect(admin.getByLabel('Select /page-2')).not.toBeChecked();
  await admin.keyboard.press('c');
  await expect(admin).toHaveURL(`${LIST}/new`);
});

test('hits can be filtered by, and vanish when counting is off', async ({ admin, server }) => {
  await create(
    server,
    { source: '/used' },
    { source: '/unused' },
    { source: '/uncounted', countHits: false },
  );
  await server.visit('/used');
  await expect
    .poll(async () => (await server.api('GET', '/redirects/1')).hits, { timeout: 20_000 })
    .toBe(1);
  await admin.goto(LIST);
  await expect(row(admin, '/used')).toContainText('just now');
  await addFilter(admin, 'Hits', 'Never hit');
  await expect(sources(admin)).toHaveText(['/unused']);

  await server.api('PATCH', '/settings', { countHits: false });
  await admin.goto(LIST);
  await expect(admin.getByRole('columnheader')).toHaveText([
    '',
    'Host',
    'Source',
    'Target',
    'Status',
    'Actions',
  ]);
  await button(admin, 'Filter').click();
  await expect(admin.getByRole('menuitem', { name: 'Status' })).toBeVisible();
  await expect(admin.getByRole('menuitem', { name: 'Hits' })).toHaveCount(0);
});

test('a viewer is offered nothing that changes a redirect', async ({ page, server }) => {
  const viewer = { email: 'viewer@example.com', password: 'a password for the viewer' };
  await server.api('POST', '/users', { ...viewer, name: 'Viewer', role: 'viewer' });
  await create(server, { source: '/old' });
  await signIn(page, viewer);
  await page.goto(LIST);
  await button(page, 'Actions for /old').click();
  await expect(page.getByRole('menuitem')).toHaveText(['View', 'Test']);
  await expect(page.getByRole('checkbox')).toHaveCount(0);
  await expect(page.getByRole('link', { name: /New redirect|Import|Settings/ })).toHaveCount(0);
});

test('markup shows as text, and chosen columns are remembered', async ({ admin, server }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await create(server, { source: `/${markup}`, target: `/to${markup}`, tags: [markup] });
  await admin.goto(LIST);
  await button(admin, 'Order and columns').click();
  await admin.getByRole('menuitemcheckbox', { name: 'Tags' }).click();
  await admin.reload();
  await addFilter(admin, 'Tag', markup);
  await expect(admin.getByRole('cell', { name: markup, exact: true })).toBeVisible();
  await expect(sources(admin)).toHaveText([`/${markup}`]);
  await act(admin, `/${markup}`, 'Disable');
  await expect(admin.getByRole('listitem').filter({ hasText: 'Redirect disabled' })).toContainText(
    markup,
  );
  await expect(admin.locator('img')).toHaveCount(0);
});

test('old rows stay while new ones load, and a failure is not an empty list', async ({
  admin,
  server,
}) => {
  await create(server, ...numbered(2));
  await admin.goto(LIST);
  await expect(rows(admin)).toHaveCount(2);

  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await admin.route('**/api/v1/redirects?*', async (route) => {
    await held;
    await route.fulfill({
      status: 429,
      json: { error: { code: 'rate_limited', message: 'Wait a moment.' } },
    });
  });
  await search(admin).fill('page-1');
  await expect(admin.getByRole('table')).toHaveAttribute('aria-busy', 'true');
  await expect(rows(admin)).toHaveCount(2);
  release();
  await expect(admin.getByRole('alert').filter({ hasText: 'could not be loaded' })).toContainText(
    'Wait a moment.',
  );

  await admin.unrouteAll();
  await button(admin, 'Try again').click();
  await expect(sources(admin)).toHaveText(['/page-1']);
});

test('on a phone in the dark, nothing overflows and the drawer leads on', async ({
  admin,
  server,
}) => {
  await server.api('POST', '/examples');
  await create(server, { source: `/${'long/'.repeat(60)}end` });
  await admin.setViewportSize({ width: 390, height: 800 });
  await admin.emulateMedia({ colorScheme: 'dark' });
  await admin.goto(LIST);
  await admin.getByLabel('Select /imprint').check();
  await expect(button(admin, 'Delete')).toBeInViewport({ ratio: 1 });
  await expect(button(admin, 'Actions for /imprint')).toBeInViewport({ ratio: 1 });
  expect(await admin.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(admin);

  await button(admin, 'Open the menu').click();
  await expectAccessible(admin);
  await admin.getByRole('dialog').getByRole('link', { name: 'Redirects' }).click();
  await expect(admin.getByRole('dialog')).toBeHidden();
});
