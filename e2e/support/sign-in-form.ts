import type { Page } from '@playwright/test';
import { expect } from './test';

export async function submitSignIn(
  page: Page,
  account: { email: string; password: string },
): Promise<void> {
  const button = page.getByRole('button', { name: 'Sign in', exact: true });
  await expect(button).toBeEnabled();
  await page.getByLabel('E-mail').fill(account.email);
  await page.getByLabel('Password').fill(account.password);
  await button.click();
}

export async function expectSignedIn(page: Page, name: string): Promise<void> {
  await expect(page.getByRole('button', { name: `Account: ${name}` })).toBeVisible();
}
