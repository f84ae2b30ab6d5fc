import { readFileSync } from 'node:fs';
import { expect, test } from './support/test';

const ICON = readFileSync(new URL('../public/admin/icon.svg', import.meta.url), 'utf8');

test('the icon is served signed in and signed out, despite a catch-all redirect', async ({
  admin,
  server,
}) => {
  const catchAll = { source: '/', match: 'prefix', target: 'https://example.org/' };
  await server.api('POST', '/redirects', catchAll);
  expect((await server.visit('/icon.svg')).location).toContain('https://example.org/');

  async function expectIconOn(screen: string) {
    await admin.goto(screen);
    await expect(admin).toHaveURL(screen);
    await expect(admin.locator('link[rel=icon]')).toHaveAttribute('href', '/admin/icon.svg');
    const response = await admin.request.get('/admin/icon.svg', { maxRedirects: 0 });
    expect(response.status()).toBe(200);
    expect(response.headers()['content-type']).toBe('image/svg+xml');
    expect(await response.text()).toBe(ICON);
  }

  await expectIconOn('/admin/account');
  await admin.context().clearCookies();
  await expectIconOn('/admin/sign-in');
});
