import type { Page } from '@playwright/test';
import { ADMIN } from './support/server';
import { expect, expectAccessible, signIn, test } from './support/test';

const EDITOR = { email: 'editor@example.com', password: 'a password for the editor' };

async function choose(page: Page, name: string, action: string): Promise<void> {
  await page.getByRole('button', { name: `Actions for ${name}` }).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('an administrator adds, limits, disables and removes a user', async ({
  admin,
  browser,
  baseURL,
  server,
}) => {
  const name = '<b>Shop</b> editor';
  await admin.goto('/admin/people');
  await expect(admin.getByRole('row', { name: ADMIN.email })).toContainText('You');
  await admin.getByRole('button', { name: 'Add user' }).click();
  const dialog = admin.getByRole('dialog');
  await dialog.getByLabel('E-mail').fill(ADMIN.email);
  await dialog.getByLabel('Name').fill(name);
  await dialog.getByLabel('Password').fill(EDITOR.password);
  await dialog.getByLabel('Hosts').fill('Shop.example.com');
  await dialog.getByLabel('Hosts').press('Enter');
  await dialog.getByLabel('Fields they can set').selectOption('basic');
  await dialog.getByRole('button', { name: 'Add user' }).click();
  await expect(dialog.getByText('There is already a user')).toBeVisible();
  await expectAccessible(admin);
  await dialog.getByLabel('E-mail').fill(EDITOR.email);
  await dialog.getByRole('button', { name: 'Add user' }).click();
  const row = admin.getByRole('row', { name: EDITOR.email });
  await expect(row).toContainText(name);
  await expect(row).toContainText('Basic editor');
  await expectAccessible(admin);

  const editor = await browser.newPage({ baseURL });
  await signIn(editor, EDITOR);
  const create = async (fields: object): Promise<number> => {
    const data = { host: 'shop.example.com', source: '/old', target: '/new', ...fields };
    return (
      await editor.request.post('/api/v1/redirects', { data, headers: { origin: server.url } })
    ).status();
  };
  expect(await create({ host: 'example.com' })).toBe(403);
  expect(await create({ priority: 5 })).toBe(403);
  await editor.goto('/admin/people');
  await expect(editor.getByText('You are not allowed to open that screen')).toBeVisible();

  await choose(admin, name, 'Edit');
  await dialog.getByLabel('Fields they can set').selectOption('chosen');
  await dialog.getByLabel('Priority').check();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(row).toContainText('Host, Source, Target, Priority');
  expect(await create({ priority: 5 })).toBe(201);

  await choose(admin, name, 'Disable');
  await expect(row).toContainText('Disabled');
  await editor.goto('/admin/account');
  await expect(editor).toHaveURL(/sign-in/);
  await signIn(editor, EDITOR);
  expect(await create({})).toBe(401);
  await editor.close();

  await choose(admin, name, 'Remove');
  await dialog.getByRole('button', { name: 'Remove user' }).click();
  await expect(admin.getByText(`Removed ${EDITOR.email}`)).toBeVisible();
  expect((await server.api('GET', '/users')).total).toBe(1);
});

test('the last administrator cannot step down', async ({ admin }) => {
  await admin.goto('/admin/people');
  await choose(admin, ADMIN.email, 'Edit');
  await admin.getByLabel('Role').selectOption('editor');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByText('is the last administrator')).toBeVisible();
});

test('a token is shown once, has its role, and can be revoked', async ({ admin, server }) => {
  await admin.goto('/admin/people');
  await expect(admin.getByText('No tokens yet')).toBeVisible();
  await admin.getByRole('button', { name: 'Create token' }).click();
  const dialog = admin.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Monitoring');
  await dialog.getByRole('button', { name: 'Create token' }).click();
  const token = await dialog.getByRole('textbox', { name: 'Token' }).inputValue();
  await expectAccessible(admin);
  await dialog.getByRole('button', { name: 'Done' }).click();

  expect(JSON.stringify(await server.api('GET', '/tokens'))).not.toContain(token);
  expect((await server.call('GET', '/redirects', { token })).status).toBe(200);
  expect((await server.call('POST', '/redirects', { token })).status).toBe(403);

  await choose(admin, 'Monitoring', 'Revoke');
  await dialog.getByRole('button', { name: 'Revoke token' }).click();
  await expect(admin.getByText('No tokens yet')).toBeVisible();
  expect((await server.call('GET', '/redirects', { token })).status).toBe(401);
});
