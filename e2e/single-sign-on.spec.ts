import type { Page } from '@playwright/test';
import Provider from 'oidc-provider';
import { listenOnLoopback } from './support/loopback';
import { ADMIN } from './support/server';
import { expectSignedIn } from './support/sign-in-form';
import { test as base, expect, expectAccessible } from './support/test';

const CLIENT = { client_id: 'waypost', client_secret: 'a secret for the tests' };
const UNVERIFIED = 'unverified@example.com';

const test = base.extend<{
  newUserRole: string;
  issuer: Awaited<ReturnType<typeof listenOnLoopback>>;
}>({
  newUserRole: ['', { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern, even if empty
  issuer: async ({}, use) => {
    const issuer = await listenOnLoopback();
    await use(issuer);
    issuer.close();
  },
  environment: ({ issuer, newUserRole }, use) =>
    use({
      WAYPOST_OIDC_ISSUER: issuer.url,
      WAYPOST_OIDC_CLIENT_ID: CLIENT.client_id,
      WAYPOST_OIDC_CLIENT_SECRET: CLIENT.client_secret,
      WAYPOST_OIDC_NAME: 'Example ID',
      WAYPOST_OIDC_NEW_USER_ROLE: newUserRole,
    }),
});

test.beforeEach(({ issuer, server }) => {
  const provider = new Provider(issuer.url, {
    clients: [{ ...CLIENT, redirect_uris: [`${server.url}/api/auth/callback/oidc`] }],
    claims: { email: ['email', 'email_verified'] },
    cookies: { keys: ['a key for the tests'] },
    findAccount: (_, email) => ({
      accountId: email,
      claims: () => ({ sub: email, email, email_verified: email !== UNVERIFIED }),
    }),
  });
  // The provider's sample pages would load a font from the internet.
  provider.use(async (context, next) => {
    await next();
    if (typeof context.body === 'string')
      context.body = context.body.replace(/@import url\(.*?\);/g, '');
  });
  const answer = provider.callback();
  issuer.http.on('request', (request, response) =>
    request.url === '/favicon.ico' ? response.writeHead(204).end() : answer(request, response),
  );
});

async function signInAtProvider(page: Page, email: string): Promise<void> {
  await page.context().clearCookies();
  await page.goto('/admin/account');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Sign in with Example ID' }).click();
  await page.getByPlaceholder('Enter any login').fill(email);
  await page.getByPlaceholder('and password').fill('any');
  await page.getByRole('button', { name: 'Sign-in' }).click();
  await page.getByRole('button', { name: 'Continue' }).click();
}

test('only the verified address of an enabled user gets in', async ({ page, server }) => {
  await server.api('POST', '/users', { email: UNVERIFIED, role: 'editor' });
  await server.api('POST', '/users', { email: 'left@example.com', role: 'editor', disabled: true });
  for (const email of [UNVERIFIED, 'left@example.com', 'unknown@example.com']) {
    await signInAtProvider(page, email);
    await expect(page.getByText('That account has no access to Waypost')).toBeVisible();
    expect((await page.request.get('/api/v1/redirects')).status()).toBe(401);
  }
  await signInAtProvider(page, ADMIN.email);
  await expectSignedIn(page, ADMIN.email);
  await expect(page).toHaveURL('/admin/account');
});

test.describe('with a role for newcomers', () => {
  test.use({ newUserRole: 'viewer' });

  test('an unknown address becomes a user', async ({ page, server }) => {
    await signInAtProvider(page, 'new@example.com');
    await expect(page.getByText('You use single sign-on')).toBeVisible();
    expect((await server.api('GET', '/users')).items).toMatchObject([
      { email: ADMIN.email },
      { email: 'new@example.com', role: 'viewer', hasPassword: false },
    ]);
  });
});
