import { ADMIN } from './support/server';
import { MISTYPED_SCREEN, expect, expectAccessible, signIn, test } from './support/test';

test('the skip link, the theme and a mistyped address all work', async ({ admin }) => {
  expect((await admin.goto(MISTYPED_SCREEN))?.status()).toBe(404);
  await expect(
    admin.getByRole('heading', { name: 'There is nothing at this address' }),
  ).toBeVisible();
  await admin.keyboard.press('Tab');
  await expect(admin.getByRole('link', { name: 'Skip to content' })).toBeInViewport();
  await admin.keyboard.press('Enter');
  await expect(admin.getByRole('main')).toBeFocused();

  await admin.getByRole('button', { name: 'Theme' }).click();
  await admin.getByRole('menuitemradio', { name: 'Dark' }).click();
  await admin.getByRole('link', { name: 'Go to the redirects' }).click();
  await expect(admin).toHaveURL('/admin/redirects');
  await admin.reload();
  await expect(admin.locator('html')).toHaveClass('dark');
  await expect(admin.getByRole('link', { name: 'Redirects', exact: true })).toHaveAttribute(
    'aria-current',
    'page',
  );
  await expectAccessible(admin);
});

test('an ended session keeps the screen and what was typed', async ({ admin, server }) => {
  await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  await admin.goto('/admin/redirects');
  await expect(admin.getByRole('table')).toBeVisible();
  await admin.context().clearCookies();
  await admin.getByRole('searchbox').fill('old');
  const notice = admin.getByText('What you typed here stays.');
  await expect(notice).toBeVisible();

  await signIn(admin, ADMIN);
  await admin.getByRole('button', { name: 'Try again' }).click();
  await expect(admin.getByRole('link', { name: '/old' })).toBeVisible();
  await expect(admin.getByRole('searchbox')).toHaveValue('old');
  await expect(notice).toBeHidden();
});

test('signing out ends the session', async ({ admin }) => {
  await admin.goto('/admin/redirects');
  await expect(admin.getByRole('heading', { name: 'No redirects yet' })).toBeVisible();
  await admin.getByRole('button', { name: /^Account/ }).click();
  await admin.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(admin).toHaveURL('/admin/sign-in');
  expect((await admin.request.get('/api/v1/redirects')).status()).toBe(401);
});
