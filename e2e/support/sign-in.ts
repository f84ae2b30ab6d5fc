import type { Page } from '@playwright/test';

/** Signs in without the form, which has tests of its own. */
export async function signIn(
  page: Pick<Page, 'request'>,
  account: { email: string; password: string },
): Promise<void> {
  const { csrfToken } = await (await page.request.get('/api/auth/csrf')).json();
  const form = { csrfToken, email: account.email, password: account.password };
  await page.request.post('/api/auth/callback/credentials', { form, maxRedirects: 0 });
}
