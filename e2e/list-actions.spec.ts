import {
  LIST,
  act,
  button,
  create,
  numbered,
  row,
  rows,
  search,
  sources,
  undo,
} from './support/list';
import { expect, expectAccessible, signIn, test } from './support/test';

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
