// Every receiver and target here is a loopback server of the test's own.
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { listenOnLoopback } from './support/loopback';
import { expect, expectAccessible, test } from './support/test';

test('an administrator adds a webhook, sees it fail, and sends the event again', async ({
  admin,
  server,
}) => {
  const receiver = await listenOnLoopback();
  const received: { body: string; headers: Record<string, string> }[] = [];
  let status = 200;
  receiver.http.on('request', (request, response) => {
    void text(request).then((body) => {
      received.push({ body, headers: request.headers as Record<string, string> });
      response.writeHead(status).end(status === 200 ? 'Thanks' : '<b>Out of order</b>');
    });
  });
  const dialog = admin.getByRole('dialog');
  async function addWebhook(): Promise<void> {
    await admin.goto('/admin/webhooks');
    await expect(admin.getByText('No webhooks yet')).toBeVisible();
    await admin.getByRole('button', { name: 'Add webhook' }).click();
    await dialog.getByLabel('Address').fill(`${receiver.url}/hooks/waypost`);
    await dialog.getByLabel('Description').fill('Clear the cache');
    await dialog.getByRole('button', { name: 'Add webhook' }).click();
  }

  await addWebhook();
  await expect(dialog.getByText('127.0.0.1 is not a public address')).toBeVisible();
  await expectAccessible(admin);
  await dialog.getByRole('button', { name: 'Cancel' }).click();

  await admin.goto('/admin/settings');
  await admin.getByLabel('Allowed private addresses').fill('127.0.0.1');
  await admin.keyboard.press('Enter');
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByText('Settings saved')).toBeVisible();

  await addWebhook();
  const secret = await dialog.getByLabel('Secret', { exact: true }).inputValue();
  await dialog.getByRole('button', { name: 'Done' }).click();
  await admin.getByRole('button', { name: 'Send test' }).click();
  await expect(admin.getByRole('row', { name: /webhook\.test/ })).toContainText('Delivered');

  status = 503;
  await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  const row = admin.getByRole('row', { name: /change\.made/ });
  await expect(row).toContainText('Retrying', { timeout: 30_000 });
  await expect(admin.getByText('Failing')).toBeVisible();
  await expectAccessible(admin);

  await row.getByRole('button').click();
  await expect(dialog.getByText('<b>Out of order</b>')).toBeVisible();
  await expectAccessible(admin);
  status = 200;
  await dialog.getByRole('button', { name: 'Send again' }).click();
  await expect(dialog.getByText('The receiver answered 200.')).toBeVisible();
  const events = received.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  expect(events.at(-1)).toMatchObject({ data: { entries: [{ after: { source: '/old' } }] } });
  await dialog.getByRole('button', { name: 'Close' }).click();

  await admin.getByRole('button', { name: 'Actions for Clear the cache' }).click();
  await admin.getByRole('menuitem', { name: 'Pause' }).click();
  await expect(admin.getByText('Paused', { exact: true })).toBeVisible();
  await admin.getByRole('button', { name: 'Actions for Clear the cache' }).click();
  await admin.getByRole('menuitem', { name: 'Delete' }).click();
  await dialog.getByRole('button', { name: 'Delete webhook' }).click();
  await expect(admin.getByText('No webhooks yet')).toBeVisible();
  receiver.close();
});

test('the target check marks a missing target, and lists an unclear one', async ({
  admin,
  server,
}) => {
  const site = await listenOnLoopback();
  let statusOfLost = 404;
  site.http.on('request', ({ url }, response) =>
    response.writeHead(url === '/lost' ? statusOfLost : 403).end(),
  );
  const lost = await server.api('POST', '/redirects', { source: '/a', target: `${site.url}/lost` });
  await server.api('POST', '/redirects', { source: '/b', target: `${site.url}/shut` });
  await server.api('PATCH', '/settings', { checkTargets: true, allowedAddresses: ['127.0.0.1'] });

  await admin.goto('/admin/health');
  const card = admin.getByRole('region', { name: 'Target check' });
  await expect(card.getByRole('button', { name: '1 Broken' })).toBeVisible({ timeout: 30_000 });
  await expect(card.getByRole('listitem')).toHaveText(/\/shut.*It answered 403/);
  expect((await server.api('GET', `/redirects/${lost.id}`)).integrity).toBe('broken_target');
  await expectAccessible(admin);

  statusOfLost = 200;
  await card.getByRole('button', { name: 'Check targets now' }).click();
  await expect(card.getByRole('button', { name: '1 Working' })).toBeVisible({ timeout: 30_000 });
  expect((await server.api('GET', `/redirects/${lost.id}`)).integrity).toBe('ok');
  site.close();
});
