import { notice, press } from './support/pages';
import { expect, test } from './support/test';

test('pages, inbox and planner agree on a site that is visited on a port', async ({
  admin,
  server,
}) => {
  test.slow();
  const { id: siteId } = await server.api('POST', '/sites', { name: 'Tea', host: '127.0.0.1' });
  const add = (slug: string) => server.api('POST', '/pages', { siteId, slug, title: slug });
  const team = await add('team');
  for (const slug of ['contact', 'green-tea']) await add(slug);
  const dialog = admin.getByRole('dialog');
  const row = (path: string) => admin.getByRole('row').filter({ hasText: path });
  async function answer(path: string): Promise<string> {
    const { status, location = '' } = await server.visit(path);
    return `${status} ${location}`.trim();
  }
  /** Enter comes before the search has answered. */
  async function chooseByEnter(text: string, choice: string): Promise<void> {
    await dialog.getByRole('searchbox').fill(text);
    await admin.keyboard.press('Enter');
    await expect(dialog.getByRole('button').filter({ hasText: choice })).toBeFocused();
    await admin.keyboard.press('Enter');
    await expect(dialog).toBeHidden();
  }

  await test.step('the inbox redirects a 404 to a page', async () => {
    expect(await answer('/staff')).toBe('404');
    await expect.poll(async () => (await server.api('GET', '/not-found')).total).toBe(1);
    await admin.goto('/admin/not-found');
    await press(admin, 'Redirect /staff');
    await chooseByEnter('/tea', 'team/team');
    expect(await answer('/staff')).toBe('301 /team');
  });

  await test.step('the page is renamed, and its redirect follows', async () => {
    await admin.goto(`/admin/pages/${team.id}`);
    await admin.getByLabel('Slug').fill('people');
    await press(admin, 'Review and save');
    await press(dialog, 'Move page');
    await expect(notice(admin, 'Moved /team to /people')).toBeVisible();
    expect([await answer('/staff'), await answer('/team')]).toEqual(['301 /people', '301 /people']);
  });

  await test.step('a plan finds those redirects, and says when it can make none', async () => {
    await server.api('PATCH', '/settings', { restrictedSources: ['/Contact.html'] });
    await admin.goto('/admin/plans/new');
    const old = ['/green-tea', '/staff', '/team', '/Contact.html', '/jobs'];
    await admin
      .getByLabel('Or paste old URLs')
      .fill(old.map((path) => server.url + path).join('\n'));
    await admin.getByLabel('Take the new URLs from').selectOption({ index: 1 });
    await press(admin, 'Match the URLs');
    await expect(admin.getByRole('tab', { name: 'Unchanged 1' })).toBeVisible();
    await expect(admin.getByRole('tab', { name: 'Already redirected 2' })).toBeVisible();
    await press(admin, 'Apply…');
    await press(dialog, 'Apply now');
    await expect(notice(admin, 'No redirect was made')).toBeVisible();
    await expect(admin.getByRole('list', { name: 'Steps' })).toContainText('Not applied');
    await server.api('PATCH', '/settings', { restrictedSources: [] });
  });

  await test.step('with an outside URL, it goes live at its launch time', async () => {
    await press(row('/jobs'), 'Pick a page');
    await chooseByEnter('https://example.org/contact', 'https://example.org/contact');
    await expect(admin.getByRole('tab', { name: 'Decided 1' })).toBeVisible();
    const [plan] = (await server.api('GET', '/plans')).items;
    const launchAt = new Date(Date.now() + 8000).toISOString();
    const report = await server.api('POST', `/plans/${plan.id}/apply`, { launchAt });
    expect(report).toMatchObject({ created: { exact: 2 }, problems: [] });
    await admin.goto('/admin/plans');
    await expect(row(plan.name)).toContainText('Live', { timeout: 30_000 });
    expect(await answer('/Contact.html')).toBe('301 /contact');
    expect(await answer('/jobs')).toBe('301 https://example.org/contact');
    expect(await answer('/green-tea')).toBe('200');
  });

  const { items } = await server.api('GET', '/redirects');
  expect(items).toMatchObject(Array(4).fill({ host: '127.0.0.1', integrity: 'ok' }));
});
