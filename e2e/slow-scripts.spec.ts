import type { Page } from '@playwright/test';
import { expect, test } from './support/test';

/** Opens a screen as on a slow line, and checks that it offers nothing until its scripts arrive. */
async function openSlowly(page: Page, path: string): Promise<void> {
  let letThrough = (): void => undefined;
  const arrival = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route('**/_next/**/*.js', (route) => arrival.then(() => route.continue()));
  await page.goto(path, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.readyState !== 'loading');
  await expect(page.getByRole('main').getByRole('status', { name: 'Loading' })).toBeVisible();
  await expect(page.locator(':is(main, div[hidden]) :is(input, textarea, button, a)')).toHaveCount(
    0,
  );
  letThrough();
}

test('a field keeps what is typed as soon as it shows', async ({ admin }) => {
  await openSlowly(admin, '/admin/redirects/test?mode=many');
  await admin.getByLabel('Addresses', { exact: true }).fill('/a\n/b');
  await expect(admin.getByRole('button', { name: 'Test 2 addresses' })).toBeVisible();
});

test('a list that is left as soon as it shows keeps its filters', async ({ admin }) => {
  const list = '/admin/redirects?q=old&sort=source';
  await openSlowly(admin, list);
  await admin.getByRole('link', { name: 'New redirect' }).click();
  await expect(admin.getByRole('link', { name: 'Cancel' })).toHaveAttribute('href', list);
});
