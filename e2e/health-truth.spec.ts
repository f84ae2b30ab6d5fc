import { test } from './support/form';
import { choose, notice, press, row } from './support/pages';
import { expect, expectAccessible } from './support/test';

test('a loop through a full URL is asked about once, and refused on a known host', async ({
  admin,
  form,
  server,
}) => {
  await form.open();
  await form.fill('/docs', `${server.url}/docs/v2$1`);
  await form.choose(/^Prefix/);
  await expect(admin.getByText('This makes a loop').first()).toBeVisible();

  await form.target.fill('https://docs.example.com/docs/v2$1');
  const question = admin.getByRole('group', { name: 'Does Waypost answer for docs.example.com?' });
  await expect(question).toBeVisible();
  await expectAccessible(admin);
  await form.save();

  await admin.goto('/admin/health');
  await expect(admin.getByRole('list', { name: 'Problems' })).toContainText('May loop');
  await expectAccessible(admin);
  await press(question, 'It is elsewhere');
  await expect(admin.getByText('No problems found')).toBeVisible();
  expect((await server.api('GET', '/settings')).externalHosts).toEqual(['docs.example.com']);
});

test('a redirect that loses can be made to win, in the form and in Health', async ({
  admin,
  form,
  server,
}) => {
  await server.api('POST', '/redirects', {
    match: 'prefix',
    source: '/sale',
    target: '/shop',
    priority: 4,
  });
  await form.open();
  await form.fill('/sale/shoes', '/shoes');
  await press(form.preview, 'Let this one win');
  await expect(form.preview.getByText('Loses', { exact: true })).toBeVisible();
  await form.save();
  expect(await server.api('GET', '/redirects/2')).toMatchObject({ priority: 5, integrity: 'ok' });

  await server.api('POST', '/redirects', { source: '/sale/hats', target: '/hats' });
  await admin.goto('/admin/health');
  await press(admin, 'Let this one win');
  await press(admin.getByRole('dialog'), 'Change 1 redirect');
  await expect(admin.getByText('No problems found')).toBeVisible();
});

test('Pages shows a hidden page, and a deleted one takes its redirects along', async ({
  admin,
  server,
}) => {
  const site = await server.api('POST', '/sites', { name: 'Shop', host: '127.0.0.1' });
  for (const title of ['Checkout', 'Widget', 'Gadget']) {
    await server.api('POST', '/pages', { siteId: site.id, slug: title.toLowerCase(), title });
  }
  await server.api('POST', '/redirects', { match: 'contains', source: 'check', target: '/gadget' });
  const typed = await server.api('POST', '/redirects', {
    source: '/old-widget',
    target: '/widget',
  });

  await admin.goto('/admin/pages');
  await expect(row(admin, 'Checkout')).toContainText('Hidden by a redirect');
  await choose(admin, 'Actions for Widget', 'Delete');
  const dialog = admin.getByRole('dialog');
  await expect(dialog).toContainText('/old-widget → /widget will send visitors to');
  await dialog.getByRole('radio', { name: 'A redirect' }).check();
  await dialog.getByRole('textbox', { name: 'Redirect to' }).fill('/widget');
  await expect(dialog).toContainText('goes with this change');
  await dialog.getByRole('textbox', { name: 'Redirect to' }).fill('/gadget');
  await expect(dialog.getByRole('list', { name: 'Redirects to create or update' })).toContainText(
    '/old-widget',
  );
  await expectAccessible(admin);
  await press(dialog, 'Delete page');
  await expect(notice(admin, 'Deleted')).toBeVisible();
  expect(await server.api('GET', `/redirects/${typed.id}`)).toMatchObject({
    target: '/gadget',
    integrity: 'ok',
  });
});
