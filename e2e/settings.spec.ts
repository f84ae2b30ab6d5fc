import type { Page } from '@playwright/test';
import type { TestServer } from './support/server';
import { expect, expectAccessible, test } from './support/test';

async function save(page: Page): Promise<unknown> {
  const sent = page.waitForRequest((request) => request.method() === 'PATCH');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('button', { name: 'Discard' })).toBeHidden();
  return (await sent).postDataJSON();
}

async function addEntry(page: Page, label: string, entry: string): Promise<void> {
  await page.getByLabel(label).fill(entry);
  await page.getByLabel(label).press('Enter');
}

/** The path and query that a visitor is sent to, if any. */
async function destination(server: TestServer, path: string, host?: string) {
  const { location } = await server.visit(path, host ? { headers: { host } } : {});
  return location?.replace(/^https?:\/\/[^/]+/, '');
}

test('each setting of matching and answers changes what a visitor gets', async ({
  admin,
  server,
}) => {
  const targets = {
    '/a': '/b',
    '/b': '/c',
    'example.com/home': '/start',
    '/p?id=7': '/seven',
    '/checkout/pay': '/paid',
  };
  for (const [source, target] of Object.entries(targets)) {
    await server.api('POST', '/redirects', { source, target });
  }
  const steps = [
    {
      edit: () => admin.getByLabel('Shorten chains').uncheck(),
      visit: () => destination(server, '/a'),
      goes: ['/c', '/b'],
    },
    {
      edit: () => admin.getByLabel('Cover www too').uncheck(),
      visit: () => destination(server, '/home', 'www.example.com'),
      goes: ['/start', undefined],
    },
    {
      edit: () => addEntry(admin, 'Tracking parameters', 'pk_*'),
      visit: () => destination(server, '/p?id=7&pk_cid=1'),
      goes: [undefined, '/seven?pk_cid=1'],
    },
    {
      // Typed and left, without Enter.
      edit: async () => {
        await admin.getByLabel('Restricted sources').fill('/checkout/*');
        await admin.getByLabel('Restricted sources').blur();
      },
      visit: () => destination(server, '/checkout/pay'),
      goes: ['/paid', undefined],
    },
    {
      edit: () => admin.getByLabel('Trailing slash on targets').selectOption('add'),
      visit: () => destination(server, '/b'),
      goes: ['/c', '/c/'],
    },
  ];
  await admin.goto('/admin/settings');
  for (const { edit, visit, goes } of steps) {
    const before = await visit();
    await edit();
    await save(admin);
    expect([before, await visit()]).toEqual(goes);
  }
});

test('a new redirect starts with the defaults', async ({ admin, server }) => {
  await admin.goto('/admin/settings');
  await admin.getByLabel('Default status').selectOption('307');
  await admin.getByRole('checkbox', { name: 'See other (303)' }).uncheck();
  await admin.getByLabel('Keep the query by default').uncheck();
  await admin.getByLabel('Letter case matters').check();
  await admin.getByLabel('Trailing slash matters').check();
  await expect(admin.getByText('5 unsaved changes')).toBeVisible();
  await expectAccessible(admin);
  await save(admin);

  await server.api('POST', '/redirects', { source: '/offer', target: '/new' });
  expect((await server.visit('/offer')).status).toBe(307);
  expect(await destination(server, '/offer?page=2')).toBe('/new');
  expect(await destination(server, '/Offer')).toBeUndefined();
  expect(await destination(server, '/offer/')).toBeUndefined();

  await admin.goto('/admin/redirects/new');
  await admin.getByRole('tab', { name: 'Target' }).click();
  await expect(admin.getByRole('radio', { name: /\(307\)/ })).toBeChecked();
  await expect(admin.getByRole('radio', { name: /\(303\)/ })).toHaveCount(0);
  await expect(admin.getByRole('switch', { name: 'Keep the query' })).not.toBeChecked();
});

test("only changes are sent, so a colleague's stay, and Undo takes them back", async ({
  admin,
  server,
}) => {
  await server.api('PATCH', '/settings', { permanentCacheSeconds: 90 });
  await admin.goto('/admin/settings');
  const cacheTime = admin.getByLabel('Browsers remember').locator('option:checked');
  await expect(cacheTime).toHaveText('90 seconds');
  await admin.getByLabel('Browsers remember').selectOption('1 day');
  await admin.getByLabel('Shorten chains').uncheck();
  await admin.getByLabel('Shorten chains').check();
  await server.api('PATCH', '/settings', { serveWww: false });

  expect(await save(admin)).toEqual({ permanentCacheSeconds: 86_400 });
  await expect(admin.getByLabel('Cover www too')).not.toBeChecked();
  await admin.getByRole('button', { name: 'Undo' }).click();
  await expect(cacheTime).toHaveText('90 seconds');
  await expect(admin.getByLabel('Cover www too')).not.toBeChecked();
});

test('errors stand at their field, and leaving changed settings asks first', async ({ admin }) => {
  await admin.goto('/admin/settings');
  await addEntry(admin, 'Restricted sources', '<b>login</b>');
  await admin.getByRole('checkbox', { name: 'Permanent (301)' }).uncheck();
  await expect(admin.getByLabel('Restricted sources')).toHaveAccessibleDescription(
    /^“<b>login<\/b>”: Start with a slash/,
  );
  await expect(admin.getByLabel('Default status')).toHaveAccessibleDescription(
    /^The default must be one of the statuses on offer/,
  );
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByLabel('Default status')).toBeFocused();
  await expectAccessible(admin);

  const questions: string[] = [];
  admin.on('dialog', (dialog) => {
    questions.push(dialog.message());
    void dialog.dismiss();
  });
  await admin.getByRole('link', { name: 'Dashboard' }).click();
  await expect(admin.getByRole('button', { name: 'Remove <b>login</b>' })).toBeVisible();
  await admin.getByRole('button', { name: 'Discard' }).click();
  await admin.getByRole('link', { name: 'Dashboard' }).click();
  await expect(admin).toHaveURL(/\/admin$/);
  expect(questions).toEqual(['Leave this page? Your changes are not saved.']);
});
