import type { Locator, Page } from '@playwright/test';
import { FormPage } from './support/form';
import { LIST, act, button, create, numbered, row, rows, sources } from './support/list';
import { expect, test } from './support/test';

test('deleting what has changed since asks first, in the list and on its page', async ({
  admin,
  server,
}) => {
  await create(server, { source: '/old' }, { source: '/other' });
  await admin.goto(LIST);
  await expect(rows(admin)).toHaveCount(2);
  await server.api('PATCH', '/redirects/1', { target: '/newer', protected: true });
  await act(admin, '/old', 'Delete');
  const dialog = admin.getByRole('dialog', { name: 'Delete this protected redirect?' });
  await expect(dialog).toContainText(/changed it after you loaded it.*\/newer/);
  await button(admin, 'Cancel').click();
  await expect(row(admin, '/old')).toContainText('/newer');
  expect((await server.visit('/old')).status).toBe(301);

  await admin.goto(`${LIST}/2`);
  await expect(button(admin, 'Delete')).toBeVisible();
  await server.api('PATCH', '/redirects/2', { status: 302 });
  await button(admin, 'Delete').click();
  await expect(admin.getByRole('dialog', { name: 'Delete this changed redirect?' })).toBeVisible();
  await button(admin, 'Delete redirect').click();
  await expect(sources(admin)).toHaveText(['/old']);
});

test('other actions on a list that is behind do nothing, and reload it', async ({
  admin,
  server,
}) => {
  await create(server, ...numbered(3));
  await admin.goto(`${LIST}?pageSize=2`);
  await expect(rows(admin)).toHaveCount(2);
  await server.api('PATCH', '/redirects/3', { target: '/first' });
  await act(admin, '/page-3', 'Disable');
  await expect(row(admin, '/page-3')).toContainText('/first');

  await admin.getByLabel('Select all on this page').check();
  await server.api('PATCH', '/redirects/3', { target: '/second' });
  await button(admin, 'Delete').click();
  await expect(admin.getByText('after you loaded the list')).toBeVisible();
  await expect(row(admin, '/page-3')).toContainText('/second');

  await button(admin, 'Select all 3 that match').click();
  await create(server, { source: '/unseen' });
  await button(admin, 'Delete').click();
  await admin.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(admin.getByText('it has 4 redirects, not 3')).toBeVisible();
  expect((await server.api('GET', '/redirects?enabled=true')).total).toBe(4);

  await expect(row(admin, '/unseen')).toBeVisible();
  await server.api('DELETE', '/redirects/4');
  await act(admin, '/unseen', 'Delete');
  await expect(admin.getByText('This redirect was already deleted')).toBeVisible();
});

function countWrites(page: Page): () => number {
  let count = 0;
  page.on('request', (request) => (count += Number('waypost-request-id' in request.headers())));
  return () => count;
}

/** The second click comes once the first has had its effect. */
async function slowDoubleClick(target: Locator, between: () => Promise<void>): Promise<void> {
  const { mouse } = target.page();
  await target.click();
  await between();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

test('a double click saves once and undoes once', async ({ admin, server }) => {
  const writes = countWrites(admin);
  const form = await new FormPage(admin).open();
  await form.fill('/old', '/new');
  await button(admin, 'Save').dblclick();
  await expect(sources(admin)).toHaveText(['/old']);
  await button(admin, 'Undo').dblclick();
  await expect(admin.getByText('Undone')).toBeVisible();
  expect(writes()).toBe(2);

  // The undo's own row, with its own Undo, takes the place of the row that was clicked.
  await admin.goto('/admin/history');
  await slowDoubleClick(button(admin, 'Undo').first(), () =>
    expect(admin.getByRole('listitem', { name: /^Redid/ })).toBeVisible(),
  );
  expect((await server.visit('/old')).status).toBe(301);
  expect(writes()).toBe(3);
});
