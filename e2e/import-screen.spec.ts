import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { workbookFile } from '@/lib/core/formats/testing/read-all';
import { expect, expectAccessible, test } from './support/test';

test.beforeEach(({ admin }) => admin.goto('/admin/redirects/import'));

async function choose(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });

test('previews a file, imports it and undoes it', async ({ admin, server }) => {
  await server.api('POST', '/redirects', { source: '/kept', target: '/before' });
  await expectAccessible(admin);
  await choose(admin, 'relaunch.csv', 'Old;New\n/a;/b\n/b;/c\n/c;/a\n/kept;/after\n');

  await expect(admin.getByText('CSV · UTF-8 · semicolon · header on line 1')).toBeVisible();
  await expect(tab(admin, 'Skipped 1')).toBeVisible();
  await tab(admin, 'Rejected 1').click();
  await expect(admin.getByRole('list', { name: 'Rejected' })).toContainText('This makes a loop');
  await tab(admin, 'Chains and conflicts 1').click();
  await expect(admin.getByText('/a → /b → /c')).toBeVisible();
  await admin.getByLabel('If a source exists').selectOption('update');
  await tab(admin, 'Updated 1').click();
  await expect(admin.getByText('Before: target /before')).toBeVisible();
  await expectAccessible(admin);
  expect((await server.visit('/a')).status).toBe(404);

  await button(admin, 'Import 3 redirects').click();
  await expect(admin.getByText('2 redirects added, 1 updated')).toBeVisible();
  await expectAccessible(admin);
  expect((await server.visit('/kept')).location).toBe('/after');

  await button(admin, 'Undo import').click();
  await expect(button(admin, 'Import 3 redirects')).toBeVisible();
  expect((await server.visit('/kept')).location).toBe('/before');
  expect((await server.visit('/a')).status).toBe(404);
});

test('takes pasted cells, with defaults and a remedy for patterns', async ({ admin, server }) => {
  await admin.getByLabel('Or paste cells or lines').fill('/blog/*\t/news/*\n/x\t/y');
  await button(admin, 'Preview pasted rows').click();
  await button(admin, 'Read as patterns').click();
  await admin.getByLabel('Default status').selectOption('302');
  await admin.getByLabel('Default host').fill('not a host');
  await admin.keyboard.press('Enter');
  await expect(admin.getByText('"not a host" is not a host')).toBeVisible();
  await admin.getByLabel('Default host').fill('example.com');
  await admin.keyboard.press('Enter');
  await expect(admin.getByRole('list', { name: 'New' })).toContainText('example.com/x');
  await button(admin, 'Import 2 redirects').click();
  await expect(admin.getByText('2 redirects added')).toBeVisible();

  const answer = await server.visit('/blog/one', { headers: { host: 'example.com' } });
  expect(answer).toMatchObject({ status: 302, location: '/news/one' });
  expect((await server.visit('/x')).status).toBe(404);
});

test('asks what a workbook does not tell', async ({ admin, server }) => {
  const rows = [
    ['Yeni', 'Eski', 'Start'],
    ['/new', '/old', '01/02/2020'],
  ];
  await choose(admin, 'list.xlsx', workbookFile({ List: rows }));
  await expect(admin.getByText('It is not clear which column')).toBeVisible();
  await expectAccessible(admin);
  await admin.getByLabel('Column “Eski”').selectOption('source');
  await admin.getByLabel('Column “Yeni”').selectOption('target');
  await button(admin, 'Day first (31/01)').click();
  await button(admin, 'Import 1 redirect').click();
  await expect(admin.getByText('1 redirect added')).toBeVisible();

  expect((await server.api('GET', '/redirects')).items).toMatchObject([
    { source: '/old', target: '/new', startsAt: '2020-02-01T00:00:00.000Z' },
  ]);
});

test('hands back rejected rows to mend and import again', async ({ admin, server }) => {
  await choose(admin, 'list.csv', 'von,nach,code\n/a,/b,399\n');
  await expect(button(admin, 'Import')).toBeDisabled();
  const download = admin.waitForEvent('download');
  await button(admin, 'Download rejected rows').click();
  const rejected = readFileSync(await (await download).path(), 'utf8');
  expect(rejected).toContain('Use one of these statuses');

  await button(admin, 'Start over').click();
  await choose(admin, 'rejected-rows.csv', rejected.replace('399', '302'));
  await button(admin, 'Import 1 redirect').click();
  await expect(admin.getByText('1 redirect added')).toBeVisible();
  expect((await server.visit('/a')).status).toBe(302);
});

test('says what a dropped file is, if it is no list', async ({ admin }) => {
  const dataTransfer = await admin.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['%PDF-1.7'], 'report.pdf'));
    return transfer;
  });
  // The page listens for drops only once its scripts have run.
  await expect(async () => {
    await admin.dispatchEvent('body', 'drop', { dataTransfer });
    await expect(admin.getByText('This is a PDF')).toBeVisible({ timeout: 2000 });
  }).toPass();
});

test('fits a phone', async ({ admin }) => {
  await admin.setViewportSize({ width: 390, height: 800 });
  await choose(
    admin,
    'list.csv',
    `/${'long-'.repeat(40)},https://example.org/${'long-'.repeat(40)}`,
  );
  await button(admin, 'How the file is read').click();
  await expect(button(admin, 'Import 1 redirect')).toBeInViewport();
  expect(await admin.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
