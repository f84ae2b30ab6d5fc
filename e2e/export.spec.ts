import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/test';

async function download(page: Page): Promise<{ name: string; text: string }> {
  const button = page.getByRole('button', { name: 'Download' });
  await expect(button).toBeEnabled();
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
}

test.beforeEach(async ({ server }) => {
  for (const rule of [
    { source: '/summer', target: '/sale', status: 302 },
    { source: '/about-us', target: '/about', keepQuery: false },
    { source: '\\.aspx$', match: 'regex', target: '/' },
  ]) {
    await server.api('POST', '/redirects', rule);
  }
});

test("exports the list's filter, or everything", async ({ admin }) => {
  await admin.goto('/admin/redirects?q=summer');
  await admin.getByRole('button', { name: 'Export' }).click();
  await expect(admin.getByText('The file will hold 1 redirect.')).toBeVisible();
  const filtered = await download(admin);
  expect(filtered.name).toMatch(/\.csv$/);
  expect(filtered.text).toContain('/summer');
  expect(filtered.text).not.toContain('/about-us');

  await admin.getByRole('button', { name: 'Export' }).click();
  await admin.getByLabel('Only those that match').uncheck();
  await expect(admin.getByText('The file will hold 3 redirects.')).toBeVisible();
  expect((await download(admin)).text).toContain('/about-us');
});

test('says before the download what a format cannot express', async ({ admin }, testInfo) => {
  await admin.goto('/admin/redirects');
  await admin.getByRole('button', { name: 'Export' }).click();
  await admin.getByLabel('Format').selectOption('Cloudflare');
  await expect(admin.getByText('3 of 3 redirects will be left out')).toBeVisible();
  await admin.getByLabel("Your site's host").fill('not a host');
  await expect(admin.getByText('Write a host, such as example.com.')).toBeVisible();

  await admin.getByLabel('Format').selectOption('Netlify');
  await expect(
    admin.getByRole('list', { name: '1 of 3 redirects will be left out' }),
  ).toContainText('no such regular expressions');
  await expect(admin.getByRole('list', { name: 'answer some requests otherwise' })).toContainText(
    '/about-us',
  );
  await expectAccessible(admin);
  await admin.screenshot({ path: testInfo.outputPath('export.png') });
  const file = await download(admin);
  expect(file.name).toMatch(/^_redirects/);
  expect(file.text).toContain('/summer /sale 302!');
});
