import { expect, signIn, test } from './support/test';

const EDITOR = { email: 'editor@example.com', password: 'a password for the editor' };
const OWN = 'shop.example.com';
const OTHER = 'blog.example.org';

test('an editor of one host lists, tests and undoes only there', async ({ page, server }) => {
  await server.api('POST', '/users', { ...EDITOR, role: 'editor', hosts: [OWN] });
  await server.api('POST', '/redirects', { host: OWN, source: '/own', target: '/new' });
  await server.api('POST', '/redirects', { host: OTHER, source: '/secret', target: '/new' });
  await server.api('POST', '/redirects', { source: '/everywhere', target: '/new' });
  await server.api('POST', '/redirects/bulk', { action: 'protect', filter: {} });
  await signIn(page, EDITOR);
  const main = page.getByRole('main');
  const statusOn = async (host: string, path: string): Promise<number> =>
    (await server.visit(path, { headers: { host } })).status;

  await test.step('the test tool', async () => {
    await page.goto('/admin/redirects/test');
    const address = page.getByLabel('Address', { exact: true });
    await address.fill('/everywhere');
    await address.press('Enter');
    await expect(page.getByRole('status', { name: 'Result' })).toContainText(`${OWN}/new`);
    await expect(page.getByRole('region', { name: 'Step by step' }).getByRole('link')).toHaveCount(
      0,
    );
    await address.fill(`${OTHER}/secret`);
    await address.press('Enter');
    await expect(address).toHaveAccessibleDescription(/only addresses on shop.example.com/);
  });

  await test.step('the list', async () => {
    await page.goto('/admin/redirects/2');
    await expect(main).toContainText(`only on redirects for ${OWN}`);
    await page.goto(`/admin/redirects?q=https://${OTHER}/secret`);
    await page
      .getByRole('button', { name: /^Clear/ })
      .last()
      .click();
    await expect(page.locator('[data-source] a')).toHaveText(['/own']);
    await page.getByRole('checkbox', { name: 'Select all on this page' }).check();
    await page.getByRole('button', { name: 'Disable', exact: true }).click();
    await expect(page.getByText('Disabled 1 redirect')).toBeVisible();
    expect([await statusOn(OWN, '/own'), await statusOn(OTHER, '/secret')]).toEqual([404, 301]);
  });

  await test.step('the history', async () => {
    await page.goto('/admin/history');
    const own = main.getByRole('listitem', { name: 'Disabled 1 redirect', exact: true });
    await own.getByRole('button', { name: 'Undo' }).click();
    await expect(own).toContainText('Undone');
    expect(await statusOn(OWN, '/own')).toBe(301);
    await expect(main).not.toContainText(/secret|everywhere|3 redirects/);
  });
});
