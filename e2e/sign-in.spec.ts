import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { listenOnLoopback } from './support/loopback';
import { ADMIN } from './support/server';
import { expectSignedIn, submitSignIn } from './support/sign-in-form';
import { expect, expectAccessible, signIn, test } from './support/test';

test('signing in returns to the screen asked for, and signing out ends the session', async ({
  page,
}) => {
  await page.goto('/admin/account?from=mail');
  await submitSignIn(page, { ...ADMIN, password: 'mistyped' });
  await expect(page.getByText('The e-mail address or the password is wrong.')).toBeVisible();
  await expectAccessible(page);
  await submitSignIn(page, { ...ADMIN, email: ADMIN.email.toUpperCase() });
  await expect(page).toHaveURL('/admin/account?from=mail');

  const cookies = await page.context().cookies();
  await page.getByRole('button', { name: 'Account:' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveURL('/admin/sign-in');
  await page.context().addCookies(cookies);
  expect((await page.request.get('/api/v1/redirects')).status()).toBe(401);
});

test('ten wrong passwords lock an account, and reset-password opens it', async ({
  page,
  server,
}) => {
  for (let tries = 0; tries < 10; tries++) await signIn(page, { ...ADMIN, password: 'mistyped' });
  await page.goto('/admin/sign-in?next=/admin/account');
  await submitSignIn(page, ADMIN);
  await expect(page.getByText(/Too many wrong passwords. Try again in 1\d minutes/)).toBeVisible();

  const command = ['dist/waypost.mjs', 'reset-password', ADMIN.email];
  const env = { ...process.env, WAYPOST_DATA_DIR: server.dataDir };
  const { stdout } = await promisify(execFile)(process.execPath, command, { env });
  await submitSignIn(page, { ...ADMIN, password: /: (\S+)/.exec(stdout)?.[1] ?? '' });
  await expectSignedIn(page, ADMIN.email);
});

test('a new password ends the other sessions, and keeps this one', async ({
  admin,
  browser,
  baseURL,
}) => {
  const elsewhere = await browser.newPage({ baseURL });
  await signIn(elsewhere, ADMIN);
  await admin.goto('/admin/account');
  const change = admin.getByRole('button', { name: 'Change password' });
  await expect(change).toBeEnabled();
  await admin.getByLabel('Current password').fill('mistyped');
  await admin.getByLabel('New password').fill('another long password');
  await change.click();
  await expect(admin.getByText('This is not your current password.')).toBeVisible();
  await expectAccessible(admin);
  expect((await elsewhere.request.get('/api/v1/users')).status()).toBe(200);

  await admin.getByLabel('Current password').fill(ADMIN.password);
  await change.click();
  await expect(admin.getByText('Your password is changed')).toBeVisible();
  expect((await admin.request.get('/api/v1/users')).status()).toBe(200);
  expect((await elsewhere.request.get('/api/v1/users')).status()).toBe(401);
  await signIn(elsewhere, { ...ADMIN, password: 'another long password' });
  expect((await elsewhere.request.get('/api/v1/users')).status()).toBe(200);
  await elsewhere.close();
});

test('sign-in works on any host name, behind a TLS proxy that is not trusted', async ({
  server,
  request,
}) => {
  const headers = { host: 'go.example.com', origin: 'https://go.example.com' };
  const csrf = await server.visit('/api/auth/csrf', { headers });
  const cookieOf = (lines: string[]): string => lines.map((line) => line.split(';')[0]).join('; ');
  const answer = await request.post('/api/auth/callback/credentials', {
    headers: { ...headers, cookie: cookieOf(csrf.headers['set-cookie'] ?? []) },
    form: { ...ADMIN, ...JSON.parse(csrf.body), callbackUrl: 'https://example.org/elsewhere' },
    maxRedirects: 0,
  });
  expect(answer.headers().location).toBe('/admin');
  const session =
    answer.headersArray().find(({ value }) => value.startsWith('waypost.session='))?.value ?? '';
  expect(session).toMatch(/HttpOnly; Secure; SameSite=Lax/);

  const created = await request.post('/api/v1/redirects', {
    headers: { ...headers, cookie: cookieOf([session]) },
    data: { source: '/old', target: '/new' },
  });
  expect(created.status()).toBe(201);
});

test('an oversized sign-in is refused', async ({ request }) => {
  const form = { ...ADMIN, password: 'x'.repeat(200_000) };
  expect((await request.post('/api/auth/callback/credentials', { form })).status()).toBe(413);
});

test('another site can neither post a form to the admin nor frame it', async ({
  admin,
  server,
}) => {
  const site = await listenOnLoopback();
  site.http.on('request', (_, response) =>
    response.setHeader('content-type', 'text/html').end(
      `<iframe src="${server.url}/admin/account"></iframe>
       <form method="post" action="${server.url}/api/v1/examples"><button>Send</button></form>`,
    ),
  );
  // A tab of its own, as the browser logs both refusals.
  const tab = await admin.context().newPage();
  const refusal = tab.waitForEvent('console', (message) =>
    message.text().includes('frame-ancestors'),
  );
  await tab.goto(site.url);
  await refusal;
  await tab.getByRole('button', { name: 'Send' }).click();
  await expect(tab.getByText("did not come from Waypost's own screens")).toBeVisible();
  expect((await server.api('GET', '/redirects')).total).toBe(0);
  site.close();
});
