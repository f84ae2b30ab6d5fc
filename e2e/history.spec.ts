import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/test';

const A_TO_B = { source: '/a', target: '/b' };

function change(page: Page, summary: string): Locator {
  return page.getByRole('listitem', { name: summary, exact: true });
}

function undo(page: Page, summary: string): Promise<void> {
  return change(page, summary).getByRole('button', { name: 'Undo' }).click();
}

test('an edit shows its difference, and is undone', async ({ admin, server }) => {
  await admin.goto('/admin/history');
  await expect(admin.getByText('No changes yet')).toBeVisible();
  const { id } = await server.api('POST', '/redirects', A_TO_B);
  await server.api('PATCH', `/redirects/${id}`, { target: '/c', status: 302 });
  await admin.reload();
  const edit = change(admin, 'Edited /a → /c');
  await expect(edit).toContainText('API token');
  await expect(edit.getByRole('deletion')).toHaveText(['/b', 'Permanent (301)']);
  await expect(edit.getByRole('insertion')).toHaveText(['/c', 'Temporary (302)']);
  await expectAccessible(admin);

  await undo(admin, 'Edited /a → /c');
  await expect(edit).toContainText('Undone');
  await expect(change(admin, 'Undid: Edited /a → /c')).toBeVisible();
  expect(await server.visit('/a')).toMatchObject({ status: 301, location: '/b' });
});

test('a deleted redirect keeps its history, and comes back', async ({ admin, server }) => {
  await server.api('POST', '/redirects', { source: '/other', target: '/b' });
  const { id } = await server.api('POST', '/redirects', A_TO_B);
  await server.api('DELETE', `/redirects/${id}`);
  await admin.goto('/admin/history');
  await change(admin, 'Deleted /a → /b').getByRole('link').click();
  await expect(change(admin, 'Created /other → /b')).toBeHidden();
  await undo(admin, 'Deleted /a → /b');
  await expect(change(admin, 'Deleted /a → /b')).toContainText('Undone');
  expect((await server.visit('/a')).location).toBe('/b');
});

test('a bulk action lists its entries by the page, and is undone whole', async ({
  admin,
  server,
}) => {
  for (let n = 1; n <= 12; n++) {
    await server.api('POST', '/redirects', { source: `/${n}`, target: '/b' });
  }
  await server.api('POST', '/redirects/bulk', { action: 'disable', filter: {} });
  await admin.goto('/admin/history');
  await admin.getByLabel('Kind of change').selectOption('Bulk action');
  await expect(admin).toHaveURL(/kind=bulk/);
  await expect(change(admin, 'Created /1 → /b')).toBeHidden();

  const bulk = change(admin, 'Disabled 12 redirects');
  await bulk.getByRole('button', { name: 'Details' }).click();
  await bulk.getByRole('button', { name: 'Next page' }).click();
  await expect(bulk.getByRole('link')).toHaveText(['/11 → /b', '/12 → /b']);
  await expectAccessible(admin);

  await undo(admin, 'Disabled 12 redirects');
  await admin.getByRole('button', { name: 'Undo all 12' }).click();
  await expect(bulk).toContainText('Undone');
  expect((await server.api('GET', '/redirects?enabled=true')).total).toBe(12);
});

test('an undo that would overwrite an edit or make a loop is refused', async ({
  admin,
  server,
}) => {
  const { id } = await server.api('POST', '/redirects', A_TO_B);
  await server.api('PATCH', `/redirects/${id}`, { target: '/c' });
  const back = await server.api('POST', '/redirects', { source: '/b', target: '/a' });
  await admin.goto('/admin/history');

  for (const [summary, reason, ruleId] of [
    ['Created /a → /b', 'has since changed /a → /c', id],
    ['Edited /a → /c', 'a loop', back.id],
  ]) {
    await undo(admin, summary);
    const refusal = change(admin, summary).getByRole('alert');
    await expect(refusal).toContainText(reason);
    await expect(
      refusal.getByRole('link', { name: 'Open the redirect in the way' }),
    ).toHaveAttribute('href', `/admin/redirects/${ruleId}`);
  }
  await expectAccessible(admin);
  expect((await server.api('GET', '/changes')).total).toBe(3);
});

test('settings and reset hits are listed, and markup stays text', async ({ admin, server }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const { id } = await server.api('POST', '/redirects', A_TO_B);
  await server.visit('/a', { headers: { 'user-agent': 'Mozilla/5.0' } });
  await server.api('POST', '/redirects/bulk', { action: 'resetHits', ids: [id] });
  await server.api('PATCH', '/settings', { flattenChains: false });
  await server.api('PATCH', `/redirects/${id}`, { source: `/${markup}`, description: markup });
  await admin.goto('/admin/history');
  await expect(change(admin, 'Reset the hits of 1 redirect').getByRole('deletion')).toHaveText('1');
  await expect(change(admin, 'Changed the settings').getByRole('insertion')).toHaveText('No');
  await expect(change(admin, `Edited /${markup} → /b`).getByRole('insertion')).toHaveText([
    `/${markup}`,
    markup,
  ]);
  await expect(admin.locator('main img')).toHaveCount(0);
});
