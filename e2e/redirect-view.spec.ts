import { FormPage, test } from './support/form';
import { expect, expectAccessible } from './support/test';

test.use({ timezoneId: 'Europe/Berlin' });

test('the form and the view delete, and a protected redirect asks first', async ({
  form,
  page,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await server.api('POST', '/redirects', { source: '/c', target: '/d', protected: true });
  await form.open('1/edit');
  await form.save('Delete');
  expect((await server.visit('/a')).status).toBe(404);
  await form.press('Undo');
  await expect.poll(async () => (await server.visit('/a')).status).toBe(301);

  await page.goto('/admin/redirects/2');
  await form.press('Delete');
  await form.save('Delete redirect');
  await page.goto('/admin/redirects/2');
  await expect(page.getByText('It may have been deleted.')).toBeVisible();
});

test('the Statistics tab shows hits, unless counting is off', async ({ form, page, server }) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await server.visit('/a');
  await expect.poll(async () => (await server.api('GET', '/redirects/1')).hits).toBe(1);
  await form.open('1/edit');
  await form.tab('Statistics').click();
  await expect(page.getByRole('tabpanel')).toContainText(/All hits\s*1/);
  await server.api('PATCH', '/settings', { countHits: false });
  await form.open('1/edit');
  await expect(page.getByRole('tab')).toHaveText(['Source', 'Target', 'Access', 'Notes']);
});

test('markup stays text', async ({ form, page, server }) => {
  const markup = '<b>bold</b><img src=x>';
  const injected = page.locator('b, img[src=x]');
  await form.open();
  await form.host.fill(markup);
  await form.choose(/^Pattern/);
  await form.fill(`/{x}/${markup}`, `/to/${markup}`);
  await expect(form.host).toHaveAccessibleDescription(
    `"${markup}" is not a host. Write example.com, *.example.com or *.`,
  );
  await expect(injected).toHaveCount(0);
  await form.host.clear();
  await form.press('Placeholder requirements');
  await form.press('Add a requirement');
  await page.getByLabel('Must be').selectOption('Something else…');
  await form.press('Conditions');
  await form.press('Add a condition');
  await page.getByLabel('Look at').selectOption('Query parameter');
  for (const name of ['Expression', 'Replace with', 'Name', 'Value', 'Example address'])
    await form.text(name).fill(markup);
  await form.tab('Notes').click();
  await form.text('Description').fill(markup);
  await page.getByLabel('Tags').fill(markup);
  await expect(form.preview).toContainText('does not fit');
  await expect(injected).toHaveCount(0);
  await form.save();
  await expect(page.getByText(`/{x}/${markup} → /to/${markup}`)).toBeVisible();

  await page.goto(`/admin/redirects/${(await server.api('GET', '/redirects')).items[0].id}`);
  await expect(
    page.getByText(`must match ${markup}, and becomes "${markup}"`).first(),
  ).toBeVisible();
  await expect(page.getByText(`the parameter "${markup}" is "${markup}"`).first()).toBeVisible();
  await expect(injected).toHaveCount(0);
});

test("a viewer reads a redirect's problem, and can change nothing", async ({ page, server }) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await server.api('POST', '/redirects', { source: '/b', target: '/c' });
  await new FormPage(page).signInAs(server, { role: 'viewer' });
  await page.goto('/admin/redirects/1');
  await expect(page.getByText('Its target is redirected again: /a → /b → /c.')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Edit', exact: true })).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Delete' })).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole('link', { name: '/b → /c', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Redirect 2' })).toBeVisible();
  await page.goto('/admin/redirects/1/edit');
  await expect(page).toHaveURL('/admin/not-allowed');
});
