import { expect, expectAccessible, test } from './support/test';

test('a clean-up is previewed, run, undone and scheduled', async ({ admin, server }) => {
  for (const source of ['/stale', '/dusty', '/used']) {
    await server.api('POST', '/redirects', { source, target: '/new' });
  }
  await server.api('POST', '/redirects', { source: '/safe', target: '/new', protected: true });
  await server.visit('/used');
  expect(await server.api('POST', '/cleanup', {})).toMatchObject({ count: 0, changeId: null });
  const all = { days: 0, idleDays: 0, creationType: 'manual' };
  expect((await server.api('POST', '/cleanup?dryRun=true', all)).count).toBe(3);
  expect((await server.call('POST', '/cleanup', { body: { ...all, dryrun: true } })).status).toBe(
    422,
  );

  await admin.goto('/admin/clean-up');
  await expect(admin.getByText('Nothing to clean up')).toBeVisible();
  await admin.getByLabel('Origin').selectOption('manual');
  await admin.getByLabel('Days since creation').fill('soon');
  await expect(admin.getByText('Write a whole number.')).toBeVisible();
  await admin.getByLabel('Days since creation').fill('0');
  await admin.getByLabel('Days without a hit').fill('0');
  await admin.getByRole('button', { name: 'More criteria' }).click();
  await admin.getByLabel('Total hits, at most').fill('0');
  await expect(admin.getByRole('table').getByRole('link')).toHaveText(['/stale', '/dusty']);
  await expect(admin.getByText('1 protected redirect will stay.')).toBeVisible();
  await expectAccessible(admin);

  await admin.getByRole('button', { name: 'Delete 2 redirects' }).click();
  await admin.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(admin.getByText('Deleted 2 redirects')).toBeVisible();
  expect((await server.visit('/stale')).status).toBe(404);
  await admin.getByRole('button', { name: 'Undo' }).click();
  await expect(admin.getByText('2 redirects would go')).toBeVisible();
  expect((await server.visit('/stale')).status).toBe(301);

  await admin.getByRole('button', { name: 'Run daily with these criteria' }).click();
  const dialog = admin.getByRole('dialog', { name: 'Delete these redirects every day?' });
  // /stale has had a hit since.
  await expect(dialog.getByRole('link')).toHaveText(['/dusty']);
  await expectAccessible(admin);
  expect((await server.api('GET', '/settings')).cleanUpDaily).toBe(false);
  await dialog.getByRole('button', { name: 'Run daily' }).click();
  await expect(admin.getByText('Next run:')).toBeVisible();
  await expect(admin.getByRole('button', { name: 'Turn off' })).toBeVisible();
  expect(await server.api('GET', '/settings')).toMatchObject({
    cleanUpDaily: true,
    cleanUpCriteria: { ...all, maxHits: 0 },
  });
});

test('the switch in the settings asks too, and warns of redirects in use', async ({
  admin,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/used', target: '/new' });
  const cleanUpCriteria = { days: 0, idleDays: 0, creationType: 'manual' };
  await server.api('PATCH', '/settings', { cleanUpCriteria });
  await admin.goto('/admin/settings');
  const daily = admin.getByRole('switch', { name: /clean/i });
  await daily.click();
  const dialog = admin.getByRole('dialog');
  await expect(dialog).toContainText('The first run would delete 1 redirect.');
  await expect(dialog).toContainText('redirects that visitors still use');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(daily).not.toBeChecked();
  await daily.click();
  await dialog.getByRole('button', { name: 'Run daily' }).click();
  await expect(daily).toBeChecked();
});
