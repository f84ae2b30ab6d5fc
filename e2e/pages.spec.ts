import { FormPage } from './support/form';
import { choose, notice, press, row } from './support/pages';
import type { TestServer } from './support/server';
import { expect, expectAccessible, test } from './support/test';

/** Gives the id of /about, which has /about/team below it and /contact beside it. */
async function addPages(server: TestServer): Promise<string> {
  const { id: siteId } = await server.api('POST', '/sites', { name: 'Tea', host: '127.0.0.1' });
  const { id } = await server.api('POST', '/pages', { siteId, slug: 'about', title: 'About' });
  await server.api('POST', '/pages', { siteId, parentId: id, slug: 'team', title: 'Team' });
  await server.api('POST', '/pages', { siteId, slug: 'contact', title: 'Contact' });
  return id;
}

test('a rename is previewed, and can be taken back in both ways', async ({ admin, server }) => {
  const id = await addPages(server);
  const dialog = admin.getByRole('dialog');
  const slug = admin.getByLabel('Slug');
  async function rename(): Promise<void> {
    await slug.fill('company');
    await press(admin, 'Review and save');
    await expect(dialog.getByRole('listitem')).toHaveText([
      /\/about\/company301/,
      /\/about\/team\/company\/team301/,
    ]);
    expect((await server.visit('/company')).status).toBe(404);
    await expectAccessible(admin);
    await press(dialog, 'Move page');
    await expect(notice(admin, 'Moved /about to /company')).toContainText('2 redirects');
    expect(await server.visit('/about/team')).toMatchObject({
      status: 301,
      location: '/company/team',
    });
  }
  const statuses = (): Promise<number[]> =>
    Promise.all(
      ['/about/team', '/company/team'].map(async (path) => (await server.visit(path)).status),
    );

  await admin.goto(`/admin/pages/${id}`);
  await slug.fill('contact');
  await press(admin, 'Review and save');
  await expect(slug).toHaveAccessibleDescription(/already has the slug contact/);

  await rename();
  await expectAccessible(admin);
  await press(admin, 'Revert and remove redirects');
  await expect(slug).toHaveValue('about');
  expect(await statuses()).toEqual([200, 404]);

  await rename();
  await press(admin, 'Remove only the redirects');
  await expect(notice(admin, 'Removed the redirects')).toBeVisible();
  expect(await statuses()).toEqual([404, 200]);

  await test.step('a move by the picker, taken back from the history', async () => {
    await admin.getByRole('button', { name: 'Parent: Top level' }).click();
    await dialog.getByRole('button', { name: 'Contact /contact' }).click();
    await press(admin, 'Review and save');
    await press(dialog, 'Move page');
    await expect(notice(admin, 'to /contact/company')).toBeVisible();
    expect((await server.visit('/company/team')).location).toBe('/contact/company/team');
    await admin.goto('/admin/history');
    const change = admin.getByRole('listitem', { name: /^Moved the page \/company to/ });
    await expect(change).toBeVisible();
    await press(change, 'Remove only the redirects');
    await expect(admin.getByRole('button', { name: 'Remove only the redirects' })).toHaveCount(0);
    expect(await statuses()).toEqual([404, 404]);
    await press(change, 'Undo');
    await dialog.getByRole('button', { name: /Undo all/ }).click();
    await expect.poll(statuses).toEqual([404, 200]);
  });

  await test.step("a colleague's edit is neither lost nor overwritten unasked", async () => {
    await admin.goto(`/admin/pages/${id}`);
    await admin.getByLabel('Body').fill('Mine');
    await server.api('PATCH', `/pages/${id}`, { title: 'Theirs' });
    await press(admin, 'Save');
    await expect(admin.getByText('Your edits are kept')).toBeVisible();
    await press(admin, 'Save');
    await expect(notice(admin, 'Saved /company')).toBeVisible();
    expect(await server.api('GET', `/pages/${id}`)).toMatchObject({
      title: 'Theirs',
      body: 'Mine',
    });
  });
});

test('a picked target follows its page, and a page that goes leaves an answer', async ({
  admin,
  server,
}) => {
  const id = await addPages(server);
  const dialog = admin.getByRole('dialog');
  const form = await new FormPage(admin).open();
  await form.source.fill('/people');
  await press(admin, 'Choose a page');
  await expect(dialog.getByRole('button', { name: 'About /about' })).toBeVisible();
  await expectAccessible(admin);
  for (const key of ['ArrowDown', 'ArrowRight']) await admin.keyboard.press(key);
  await expect(dialog.getByRole('button', { name: 'Team /about/team' })).toBeVisible();
  for (const key of ['ArrowDown', 'Enter']) await admin.keyboard.press(key);
  await expect(
    admin.getByRole('button', { name: 'Target: Team 127.0.0.1/about/team' }),
  ).toBeVisible();
  await expectAccessible(admin);
  await form.save();

  await server.api('PATCH', `/pages/${id}`, { slug: 'us' });
  await admin.goto('/admin/redirects?q=people');
  const target = admin.getByRole('link', { name: '127.0.0.1/us/team' });
  await expect(target).toHaveAttribute('href', `${server.url}/us/team`);
  await admin.getByRole('link', { name: '/people' }).click();
  await expect(admin).toHaveURL(/redirects\/\d+/);
  await expect(target).toHaveAttribute('href', `${server.url}/us/team`);

  await admin.goto('/admin/pages');
  await choose(admin, 'Actions for About', 'Delete');
  await expect(dialog.getByRole('list', { name: 'lead here now' })).toContainText('/people');
  await dialog.getByRole('radio', { name: 'A redirect' }).check();
  await press(dialog, 'Choose a page');
  await admin.getByRole('dialog', { name: 'Choose a page' }).getByRole('searchbox').fill('cont');
  await admin.getByRole('button', { name: 'Contact /contact' }).click();
  await expect(dialog.getByRole('list', { name: 'to create' })).toContainText('/contact');
  await expectAccessible(admin);
  await press(dialog, 'Delete page');
  await expect(dialog).toHaveCount(0);
  await expect(row(admin, 'About')).toHaveCount(0);
  for (const path of ['/us/team', '/about']) {
    expect(await server.visit(path)).toMatchObject({ status: 301, location: '/contact' });
  }

  await row(admin, 'Contact').click();
  await admin.getByRole('switch', { name: 'Published' }).uncheck();
  await press(admin, 'Review and save');
  await dialog.getByRole('radio', { name: 'Gone (410)' }).check();
  await expect(dialog.getByRole('list', { name: 'to create' })).toContainText('410');
  await press(dialog, 'Unpublish page');
  await expect(notice(admin, 'Saved /contact')).toBeVisible();
  expect((await server.visit('/contact')).status).toBe(410);
});
