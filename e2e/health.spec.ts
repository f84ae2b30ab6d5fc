import type { Locator, Page } from '@playwright/test';
import type { TestServer } from './support/server';
import { expect, expectAccessible, test } from './support/test';

async function addProblems(server: TestServer): Promise<void> {
  const add = (rule: object) => server.api('POST', '/redirects', rule);
  await add({ source: '/summer-sale', target: '/offers/2024' });
  await add({ source: '/deals', target: '/offers/2024', protected: true });
  await add({ source: '/offers/2024', target: '/offers/2025' });
  await add({ source: '/offers/2025', target: '/offers' });
  await add({ source: '/brochure', target: '/catalogue' });
  await add({ source: '/catalogue', status: 410 });
  await add({ source: '/team/sales', target: '/people/sales' });
  await add({ source: '/team', match: 'prefix', target: '/about$1', priority: 1 });
  const cover = await add({ source: '/help', target: '/faq', priority: 1 });
  await add({ source: '/help', target: '/support' });
  await add({ source: '/support', target: '/help' });
  await server.api('PATCH', `/redirects/${cover.id}`, { enabled: false });
}

function problem(page: Page, source: string): Locator {
  const rows = page.getByRole('list', { name: 'Problems' }).locator('> li');
  const title = page.locator('> div:first-child').getByRole('link', { name: source, exact: true });
  return rows.filter({ has: title });
}

async function openRemedy(page: Page, source: string, name: string): Promise<Locator> {
  await problem(page, source).getByRole('button', { name }).click();
  return page.getByRole('dialog');
}

async function targetOf(server: TestServer, id: number): Promise<string> {
  return (await server.api('GET', `/redirects/${id}`)).target;
}

test('each problem is explained, previewed, fixed and undone', async ({ admin, server }) => {
  await admin.goto('/admin/health');
  await expect(admin.getByText('No problems found')).toBeVisible();
  await addProblems(server);
  await admin.getByRole('button', { name: 'Check now' }).click();
  await expect(admin.getByText('Nothing has changed.')).toBeVisible();
  const kinds = admin.getByRole('group', { name: 'Kind of problem' }).getByRole('button');
  const all = ['All problems 7', 'Loop 2', 'Broken target 1', 'Shadowed 1', 'Chain 3'];
  await expect(kinds).toHaveText(all);
  await expect(problem(admin, '/help')).toContainText(/\/help.*\/support.*Back to\/help/);
  await expect(problem(admin, '/brochure')).toContainText('Fails at/catalogue410');
  await expectAccessible(admin);

  await test.step('straighten all chains', async () => {
    await admin.getByRole('button', { name: 'Straighten all chains' }).click();
    const dialog = admin.getByRole('dialog');
    await expect(dialog.getByLabel('Left as they are')).toContainText(/\/deals.*It is protected/);
    await expect(dialog.getByLabel('Will change')).toContainText('Leads to /offers');
    expect(await targetOf(server, 1)).toBe('/offers/2024');
    await dialog.getByRole('button', { name: 'Straighten 2 redirects' }).click();
    await expect(kinds.last()).toHaveText('Chain 1');
    expect(await targetOf(server, 1)).toBe('/offers');
    await admin.getByRole('button', { name: 'Undo' }).click();
    await expect(kinds).toHaveText(all);
  });

  await test.step('delete one branch of a chain', async () => {
    const dialog = await openRemedy(admin, '/summer-sale', 'Delete chain');
    await expect(dialog.getByRole('button', { name: 'Delete', exact: true })).toBeDisabled();
    await dialog.getByLabel('The branch from /summer-sale').check();
    await expect(dialog.getByLabel('Left as they are')).toContainText('leads through it');
    await expectAccessible(admin);
    await dialog.getByRole('button', { name: 'Delete 1 redirect' }).click();
    await expect(kinds.last()).toHaveText('Chain 2');
  });

  await test.step('retarget a loop', async () => {
    const dialog = await openRemedy(admin, '/support', 'Retarget');
    await dialog.getByLabel('New target').fill('/support');
    await expect(dialog.getByRole('alert')).toContainText('its own source');
    await dialog.getByLabel('New target').fill('/contact');
    await expect(dialog.getByLabel('Problems afterwards')).toContainText('/help → /support');
    await dialog.getByRole('button', { name: 'Retarget 1 redirect' }).click();
    await expect(kinds.filter({ hasText: 'Loop' })).toHaveCount(0);
  });

  await test.step("disable a shadowed redirect, coming from the redirect's own screen", async () => {
    await admin.goto('/admin/redirects/7');
    await admin.getByRole('link', { name: 'Show in Health' }).click();
    await expect(problem(admin, '/team/sales')).toContainText('/team → /about$1 always wins');
    const dialog = await openRemedy(admin, '/team/sales', 'Disable');
    await dialog.getByRole('button', { name: 'Disable 1 redirect' }).click();
    await expect(admin.getByText('Nothing to fix here')).toBeVisible();
  });
});
