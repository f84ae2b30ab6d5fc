import type { Locator, Page } from '@playwright/test';

export function press(within: Page | Locator, name: string): Promise<void> {
  return within.getByRole('button', { name, exact: true }).click();
}

export function row(page: Page, title: string): Locator {
  return page.getByRole('list', { name: 'Pages and files' }).getByRole('link', { name: title });
}

export function notice(page: Page, text: string): Locator {
  return page.locator('[data-sonner-toast][data-removed=false]').filter({ hasText: text });
}

export async function choose(page: Page, menu: string, item: string): Promise<void> {
  await press(page, menu);
  await page.getByRole('menuitem', { name: item }).click();
}
