import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, signIn, test } from './support/test';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });

async function download(page: Page, name: string): Promise<string> {
  await expect(button(page, name)).toBeEnabled();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  expect(file.suggestedFilename()).toMatch(/\.csv$/);
  return readFile(await file.path(), 'utf8');
}

async function preview(page: Page, content: string): Promise<void> {
  await page.goto('/admin/redirects/import');
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose a file').click();
  const file = { name: 'redirects.csv', mimeType: 'text/csv', buffer: Buffer.from(content) };
  await (await chooser).setFiles(file);
}

test('exports with semicolons, and imports the edits', async ({ admin, server }, testInfo) => {
  for (const rule of [
    { source: '/old', target: '/one', description: 'Küche; Bad' },
    { source: '/sale', target: '/two', priority: 5, endsAt: '2999-01-01T00:00:00Z' },
    { source: '/typo', target: '/three', status: 302 },
  ]) {
    await server.api('POST', '/redirects', rule);
  }
  await admin.goto('/admin/redirects');
  await button(admin, 'Export').click();
  await expect(admin.getByLabel('Separator')).toHaveValue(',');
  await admin.getByLabel('Separator').selectOption('Semicolon');
  const exported = await download(admin, 'Download');
  expect(exported).toMatch(/^\uFEFFhost;source;match;/);

  await preview(
    admin,
    exported
      .replace('/old', '/older')
      .replace(';5;true;', ';1;WAHR;')
      .replace(';302;', ';temporarly;'),
  );
  await expect(admin.getByText('2 rows differ from their existing redirects')).toBeVisible();
  await expectAccessible(admin);
  await admin.screenshot({ path: testInfo.outputPath('skipped.png') });
  await button(admin, 'Update existing redirects').click();
  await expect(admin.getByLabel('If a source exists')).toHaveValue('update');
  await button(admin, 'Import 2 redirects').click();
  await expect(admin.getByText('2 redirects updated')).toBeVisible();

  await tab(admin, 'Rejected 1').click();
  const rejected = await download(admin, 'Download rejected rows');
  expect(rejected).toMatch(/^\uFEFFImport line;Import problem;host;/);
  await preview(admin, rejected.replace(';temporarly;', ';307;').replace('/typo', '/fixed'));
  await button(admin, 'Update existing redirects').click();
  await button(admin, 'Import 1 redirect').click();
  await expect(admin.getByText('1 redirect updated')).toBeVisible();

  expect((await server.api('GET', '/redirects?sort=id')).items).toMatchObject([
    { source: '/older', description: 'Küche; Bad' },
    { source: '/sale', priority: 1, endsAt: '2999-01-01T00:00:00.000Z' },
    { source: '/fixed', status: 307 },
  ]);
  expect((await server.visit('/old')).status).toBe(404);
  expect((await server.visit('/older')).location).toBe('/one');
});

test('exports the ticked rows, or all that match', async ({ admin, server }, testInfo) => {
  const redirects = Array.from({ length: 2400 }, (_, at) => ({
    source: `/${at % 2 ? 'odd' : 'even'}/${at}`,
    target: '/new',
  }));
  await server.api('POST', '/import', redirects);
  async function exportedSources(count: string): Promise<string[]> {
    await button(admin, 'Export').click();
    await expect(admin.getByText(`The file will hold ${count}.`)).toBeVisible();
    await admin.screenshot({ path: testInfo.outputPath(`${count}.png`) });
    return (await download(admin, 'Download')).match(/\/(odd|even)\/\d+/g) ?? [];
  }

  await admin.goto('/admin/redirects?q=odd&pageSize=250');
  await admin.getByLabel('Select /odd/2397').check();
  expect(await exportedSources('1 redirect')).toEqual(['/odd/2397']);
  await admin.getByLabel('Select all on this page').check();
  expect(await exportedSources('250 redirects')).toHaveLength(250);
  await button(admin, 'Select all 1,200 that match').click();
  expect(await exportedSources('1,200 redirects')).toHaveLength(1200);

  const ids = redirects.slice(1).map((_, at) => String(at + 1));
  const file = await server.api('POST', '/export', { format: 'json', ids });
  expect(file.redirects).toHaveLength(2399);
});

test("offers a host-limited editor's host for plain paths", async ({ page, server }) => {
  const editor = { email: 'editor@example.com', password: 'a password for the editor' };
  await server.api('POST', '/users', { ...editor, role: 'editor', hosts: ['shop.example.com'] });
  await signIn(page, editor);
  await preview(page, '/a;/b\n');
  await button(page, 'Use shop.example.com').click();
  await expect(page.getByLabel('Default host')).toHaveValue('shop.example.com');
  await button(page, 'Import 1 redirect').click();
  await expect(page.getByText('1 redirect added')).toBeVisible();
});

test.describe('in a locale with decimal commas', () => {
  test.use({ locale: 'de-DE' });

  test('the export starts with semicolons', async ({ admin, server }) => {
    await server.api('POST', '/redirects', { source: '/a', target: '/b' });
    await admin.goto('/admin/redirects');
    await button(admin, 'Export').click();
    expect(await download(admin, 'Download')).toContain('*;/a;exact;/b;301');
  });
});
