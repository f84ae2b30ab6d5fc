import {
  LIST,
  act,
  addFilter,
  button,
  create,
  numbered,
  row,
  rows,
  search,
  sources,
  undo,
} from './support/list';
import { expect, expectAccessible, test } from './support/test';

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
