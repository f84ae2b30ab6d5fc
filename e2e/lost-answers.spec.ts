import type { Page } from '@playwright/test';
import { FormPage } from './support/form';
import { LIST, act, create, row, sources, undo } from './support/list';
import { expect, test } from './support/test';

/** A second tab, whose next write reaches the server or not, and gets no answer either way. */
async function onBadLine(admin: Page, { arrives = true, staysDown = false } = {}) {
  const page = await admin.context().newPage();
  const line = { isCut: false, isDown: false };
  await page.route('**/api/v1/**', async (route) => {
    const isWrite = 'waypost-request-id' in route.request().headers();
    if (line.isDown) return route.abort();
    if (!isWrite || line.isCut) return route.continue();
    Object.assign(line, { isCut: true, isDown: staysDown });
    if (arrives) await route.fetch();
    await route.abort();
  });
  return { page, reconnect: () => void (line.isDown = false) };
}

const UNKNOWN = 'This may or may not have been saved';

test('a save whose answer was lost is found in the history', async ({ admin, server }) => {
  const { page } = await onBadLine(admin);
  const form = await new FormPage(page).open();
  await form.fill('/old', '/new');
  await form.save();
  await expect(sources(page)).toHaveText(['/old']);
  await undo(page, 'the history shows that this was saved');
  await expect.poll(async () => (await server.visit('/old')).status).toBe(404);
});

for (const [arrives, target] of [
  [true, '/new'],
  [true, '/newer'],
  [false, '/new'],
] as const) {
  test(`an unknown outcome is saved again to ${target}, and the first try ${arrives ? 'had' : 'had not'} arrived`, async ({
    admin,
    server,
  }) => {
    const { page, reconnect } = await onBadLine(admin, { arrives, staysDown: true });
    const form = await new FormPage(page).open();
    await form.fill('/old', '/new');
    await form.press('Save');
    await expect(page.getByText(UNKNOWN)).toBeVisible();
    await expect(page.getByText('Not saved')).toHaveCount(0);
    reconnect();
    await form.target.fill(target);
    await form.save();
    await expect(page.getByRole('button', { name: 'Undo' })).toBeVisible();
    expect(await server.api('GET', '/redirects')).toMatchObject({ total: 1, items: [{ target }] });
  });
}

test('an action of the list does not claim that nothing changed', async ({ admin, server }) => {
  await create(server, { source: '/old' });
  const { page, reconnect } = await onBadLine(admin, { staysDown: true });
  await page.goto(LIST);
  await act(page, '/old', 'Disable');
  await expect(page.getByText('The outcome is unknown')).toBeVisible();
  await expect(page.getByText('Nothing was changed')).toHaveCount(0);
  await expect(page.getByText('The redirects could not be loaded')).toBeVisible();
  reconnect();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(row(page, '/old')).toContainText('Disabled');
});

test('a write that the browser sent twice is no duplicate', async ({ admin, server }) => {
  await admin.route('**/api/v1/redirects', async (route) => {
    await route.fetch();
    await route.continue();
  });
  const form = await new FormPage(admin).open();
  await form.fill('/old', '/new');
  await form.save();
  expect((await server.api('GET', '/redirects')).total).toBe(1);
});
