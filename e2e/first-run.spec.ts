import { statSync } from 'node:fs';
import path from 'node:path';
import { FormPage } from './support/form';
import { ADMIN } from './support/server';
import { expectSignedIn } from './support/sign-in-form';
import { expect, expectAccessible, test } from './support/test';

test.use({ environment: { WAYPOST_ADMIN_EMAIL: '', WAYPOST_ADMIN_PASSWORD: '' } });

test('from the printed link to a counted hit, and through a restart', async ({ page, server }) => {
  const link = /http\S+set-up\S+/.exec(server.output)?.[0] ?? 'no link';

  async function followRedirect(): Promise<void> {
    await page.goto('/old');
    await expect(page).toHaveURL('/admin/account');
  }

  async function expectHits(count: number): Promise<void> {
    const row = page.getByRole('row').filter({ hasText: '/old' });
    const hits = row.getByRole('cell', { name: String(count), exact: true });
    await expect(async () => {
      await page.goto('/admin/redirects');
      await expect(hits).toBeVisible({ timeout: 5000 });
    }).toPass({ timeout: 60_000 });
  }

  await test.step('only the whole link sets up, and only once', async () => {
    await page.goto('/admin');
    await expect(page.getByText('Waypost is not set up yet')).toBeVisible();
    await page.goto(link.slice(0, -1));
    await expect(page.getByText('This set-up link does not work')).toBeVisible();

    await page.goto(link);
    const create = page.getByRole('button', { name: 'Create administrator' });
    await create.click();
    await expect(page.getByText('Use 10 characters or more.')).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel('E-mail').fill(ADMIN.email);
    await page.getByLabel('Password').fill(ADMIN.password);
    await create.click();
    await expectSignedIn(page, ADMIN.email);

    const data = { ...ADMIN, email: 'second@example.com', token: link.split('=')[1] };
    expect((await page.request.post('/api/auth/set-up', { data })).status()).toBe(403);
    expect(statSync(path.join(server.dataDir, 'auth-secret')).mode & 0o777).toBe(0o600);
  });

  await test.step('a redirect made in the form is followed and counted', async () => {
    const form = await new FormPage(page).open();
    await form.fill('/old', '/admin/account');
    await form.save();
    await followRedirect();
    await expectHits(1);
  });

  await test.step('the session, the redirect and its hit survive a restart', async () => {
    await page.goto('about:blank');
    await server.stop();
    await server.start();
    expect(server.output).not.toContain('set-up');
    await expectHits(1);
    await followRedirect();
    await expectHits(2);
  });
});
