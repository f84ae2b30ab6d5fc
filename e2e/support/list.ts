import type { Page } from '@playwright/test';
import type { TestServer } from './server';

export const LIST = '/admin/redirects';

export const rows = (page: Page) =>
  page.getByRole('table', { name: 'Redirects' }).locator('tbody tr');
export const sources = (page: Page) => rows(page).locator('[data-source] a');
export const row = (page: Page, source: string) =>
  rows(page).filter({ has: page.getByRole('link', { name: source, exact: true }) });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const search = (page: Page) => page.getByRole('searchbox');

export async function create(server: TestServer, ...rules: object[]) {
  for (const rule of rules) await server.api('POST', '/redirects', { target: '/new', ...rule });
}

export function numbered(count: number, fields: object = {}) {
  return Array.from({ length: count }, (_, index) => ({ source: `/page-${index + 1}`, ...fields }));
}

export async function addFilter(page: Page, name: string, value: string) {
  await button(page, 'Filter').click();
  await page.getByRole('menuitem', { name }).click();
  await page.getByRole('menuitemradio', { name: value, exact: true }).press('Enter');
}

export async function act(page: Page, source: string, action: string) {
  await button(page, `Actions for ${source}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

export async function undo(page: Page, message: string) {
  await page
    .getByRole('listitem')
    .filter({ hasText: message })
    .getByRole('button', { name: 'Undo' })
    .click();
}
