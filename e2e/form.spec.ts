import type { Locator } from '@playwright/test';
import { FormPage } from './support/form';
import { test as base, expect, expectAccessible } from './support/test';

const test = base.extend<{ form: FormPage }>({
  form: ({ admin }, use) => use(new FormPage(admin)),
});

test.use({ timezoneId: 'Europe/Berlin' });

async function expectRefusal(field: Locator, message: RegExp) {
  await expect(field).toBeFocused();
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await expect(field).toHaveAccessibleDescription(message);
}

test('the usual redirect is two fields and Enter, and can be undone', async ({
  form,
  page,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/old-news', target: '/news' });
  await page.goto('/admin/redirects?q=old&sort=source');
  await page.getByRole('link', { name: 'New redirect' }).click();
  await expect(form.source).toBeFocused();
  await page.keyboard.type('old-page');
  await page.keyboard.press('Tab');
  await page.keyboard.type('/new-page');
  await page.keyboard.press('Enter');

  await expect(page).toHaveURL('/admin/redirects?q=old&sort=source');
  await expect(page.getByText('Redirect created')).toBeVisible();
  expect(await server.visit('/old-page')).toMatchObject({
    status: 301,
    location: expect.stringMatching(/\/new-page$/),
  });
  await form.press('Undo');
  await expect(page.getByText('Undone')).toBeVisible();
  expect((await server.visit('/old-page')).status).toBe(404);
});

test('every field is stored, and the view shows it', async ({ form, page, server }) => {
  await form.open();
  await form.host.fill('Example.com');
  await form.fill('/blog/{year}?id={id}', '/news/');
  await form.press('Make it a pattern');
  await form.press('{id}');
  await expect(form.target).toHaveValue('/news/{id}');
  await form.press('Placeholder requirements');
  await form.press('Add a requirement');
  await page.getByLabel('Must be').selectOption('Four digits, as a year');
  await form.text('Replace with').fill('archive');
  await form.press('Conditions');
  await form.press('Add a condition');
  await form.press('Add a condition');
  const condition = page.getByRole('group', { name: 'condition 2' });
  await condition.getByLabel('Look at').selectOption('Cookie');
  await condition.getByLabel('Name').fill('plan');
  await condition.getByLabel('Comparison').selectOption('does not match regex');
  await condition.getByLabel('Value').fill('^pro');
  await condition.getByLabel('Compare letter case').check();
  await form.press('Remove condition 1');
  await form.press('Query, letter case, slash and priority');
  await page.getByLabel('Letter case matters').check();
  await page.getByLabel('Trailing slash matters').check();
  await form.text('Priority').fill('-5');
  await expect(form.preview).toContainText('https://example.com/news/');
  await expectAccessible(page);
  await form.tab('Target').click();
  await form.choose(/\(307\)/);
  await page.getByLabel('Keep the query').uncheck();
  await page.getByLabel('Force HTTPS').check();
  await expectAccessible(page);
  await form.tab('Statistics').click();
  await page.getByLabel('Count hits').uncheck();
  await form.tab('Access').click();
  await page.getByLabel('Enabled').uncheck();
  await page.getByLabel('Starts').fill('2090-01-31T10:00');
  await page.getByLabel('Ends').fill('2090-07-31T10:00');
  await page.getByLabel('Protected').check();
  await expectAccessible(page);
  await form.tab('Notes').click();
  await form.text('Description').fill('For the relaunch');
  await page.getByLabel('Tags').fill('relaunch');
  await expect(page.getByRole('paragraph').filter({ hasText: 'For the relaunch' })).toBeVisible();
  await form.save();

  expect(await server.api('GET', '/redirects/1')).toMatchObject({
    host: 'example.com',
    source: '/blog/{year}?id={id}',
    match: 'pattern',
    target: '/news/{id}',
    status: 307,
    matchQuery: true,
    keepQuery: false,
    forceHttps: true,
    caseSensitive: true,
    strictSlash: true,
    requirements: [{ name: 'year', pattern: '\\d{4}', replacement: 'archive' }],
    conditions: [
      { on: 'cookie', name: 'plan', value: '^pro', regex: true, negate: true, caseSensitive: true },
    ],
    priority: -5,
    enabled: false,
    startsAt: '2090-01-31T09:00:00.000Z',
    endsAt: '2090-07-31T08:00:00.000Z',
    protected: true,
    countHits: false,
    description: 'For the relaunch',
    tags: ['relaunch'],
  });

  await page.goto('/admin/redirects/1');
  for (const text of [
    'example.com/blog/{year}?id={id}',
    '{year} must match \\d{4}, and becomes "archive"',
    'Only when the cookie "plan" does not match ^pro',
    '31 Jul 2090, 10:00 (Europe/Berlin)',
    'For the relaunch',
  ]) {
    await expect(page.getByRole('main')).toContainText(text);
  }
  await expectAccessible(page);
});

test('a pasted URL becomes host and path, and hosts in use are offered', async ({
  form,
  page,
  context,
  server,
}) => {
  await server.api('POST', '/redirects', { source: 'example.org/a', target: '/b' });
  await form.open();
  await expect(page.locator('datalist option[value="example.org"]')).toBeAttached();
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('https://Shop.example.com/sale/*'));
  await form.source.press('ControlOrMeta+v');
  await expect(form.host).toHaveValue('shop.example.com');
  await expect(form.source).toHaveValue('/sale/*');

  await form.press('Make it a prefix');
  await expect(form.source).toHaveValue('/sale');
  await form.target.fill('/offers');
  await page.getByRole('button', { name: 'the rest of the address' }).click();
  await expect(form.preview).toContainText('https://shop.example.com/offers/example');
});

test('the example shows where it goes, and which redirect wins', async ({ form, page, server }) => {
  await server.api('POST', '/redirects', { source: '/blog', match: 'prefix', target: '/all' });
  await server.api('POST', '/redirects', { source: '/blog/about', target: '/team' });
  await form.open();
  await form.choose(/^Pattern/);
  await form.fill('/blog/{slug}', '/news/{slug}');
  await expect(form.text('Example address')).toHaveValue(/^\/blog\/\w+$/);
  await expect(
    form.preview.getByRole('listitem').filter({ hasText: '/blog → /all' }),
  ).toContainText('Loses');

  await form.text('Example address').fill('/blog/köp?ref=mail');
  await form.text('Example address').press('Enter');
  await expect(form.preview).toContainText('/news/köp?ref=mail');
  await form.text('Example address').fill('/blog/about');
  await expect(form.preview.getByRole('listitem').filter({ hasText: '/team' })).toContainText(
    'Wins',
  );
  await form.text('Example address').fill('/shop');
  await expect(form.preview).toContainText('does not fit');
  expect((await server.api('GET', '/redirects')).total).toBe(2);

  await form.save();
  await expect(page.getByText('/blog → /all also matches')).toBeVisible();
});

test('bad input is refused at its field', async ({ form, page, server }) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await form.open();

  await test.step('nothing', async () => {
    await form.press('Save');
    await expectRefusal(form.source, /Enter the old address/);
    await expect(form.target).toHaveAccessibleDescription(/Enter where visitors should go/);
  });
  await test.step('an invalid expression', async () => {
    await form.choose(/^Regex/);
    await form.fill('^/p/(?!new)', '/q');
    await form.press('Save');
    await expectRefusal(form.source, /look-/i);
  });
  await test.step('an unknown capture, mended in the source', async () => {
    await form.fill('^/p/\\d+$', '/q/$1');
    await form.press('Save');
    await expectRefusal(form.target, /uses \$1/);
    await form.source.fill('^/p/(\\d+)$');
    await expect(form.target).not.toHaveAttribute('aria-invalid');
  });
  await test.step('an end before the start, in another tab', async () => {
    await form.tab('Access').click();
    await page.getByLabel('Starts').fill('2090-02-01T10:00');
    await page.getByLabel('Ends').fill('2090-01-01T10:00');
    await form.tab('Source').click();
    await expect(form.tab('Access')).toHaveAccessibleName(/has an error/);
    await form.press('Save');
    await expectRefusal(page.getByLabel('Ends'), /must come after the start/);
    await expectAccessible(page);
    await form.press('Clear the start');
    await form.press('Clear the end');
  });
  await test.step('half a date', async () => {
    await page.getByLabel('Ends').pressSequentially('12');
    await form.press('Save');
    await expectRefusal(page.getByLabel('Ends'), /both the date and the time/);
    await form.press('Clear the end');
  });
  await test.step('a condition that is folded away', async () => {
    await form.tab('Source').click();
    await form.press('Conditions');
    await form.press('Add a condition');
    await form.tab('Notes').click();
    await form.press('Save');
    await expectRefusal(form.text('Name'), /name of the header/);
    await form.press('Remove condition 1');
  });
  await test.step('a loop, shown before saving', async () => {
    await form.choose(/^Exact/);
    await form.fill('/b', '/a');
    await expect(form.target).toHaveAccessibleDescription(/makes a loop: .*\/a/);
    await form.press('Save');
    await expectRefusal(form.target, /makes a loop/);
  });
  await test.step('a duplicate, shown before saving', async () => {
    await form.fill('/A/', '/c');
    await expect(form.source).toHaveAccessibleDescription(/same source: \/a → \/b/);
    await form.press('Save');
    await expectRefusal(form.source, /same source/);
    await expect(page.getByRole('link', { name: 'Open that redirect' })).toHaveAttribute(
      'href',
      '/admin/redirects/1',
    );
  });
  expect((await server.api('GET', '/redirects')).total).toBe(1);
});

test('opening and saving alters nothing, not even seconds in an hour that comes twice', async ({
  form,
  page,
  server,
}) => {
  const startsAt = '2030-10-27T01:30:45.123Z';
  await server.api('POST', '/redirects', {
    source: '/a',
    target: '/b',
    startsAt,
    description: 'One\r\nTwo',
  });
  await form.open('1/edit');
  await form.tab('Access').click();
  await expect(page.getByLabel('Starts')).toHaveValue('2030-10-27T02:30');
  await expect(page.getByLabel('Starts')).toHaveAccessibleDescription(/Europe\/Berlin/);
  await page.getByLabel('Starts').press('Tab');
  await form.tab('Notes').click();
  await form.text('Description').focus();
  await form.save();
  await expect(page.getByText('Nothing was changed')).toBeVisible();
  expect(await server.api('GET', '/redirects/1')).toMatchObject({ startsAt, version: 1 });
});

test('a 410 needs no target', async ({ form, server }) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await form.open('1/edit');
  await form.tab('Target').click();
  await form.choose(/^Gone/);
  await expect(form.target).toBeDisabled();
  await form.save();
  expect((await server.visit('/a')).status).toBe(410);
});

test('the second of two editors is told what changed, and both keep their work', async ({
  form,
  page,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await form.open('1/edit');
  await form.target.fill('/mine');
  await form.tab('Notes').click();
  await form.text('Description').fill('My note');
  const { updatedBy } = await server.api('PATCH', '/redirects/1', {
    target: '/theirs',
    status: 302,
    description: 'Their note',
  });
  await form.press('Save');

  const notice = page.getByRole('status').filter({ hasText: 'Not saved yet' });
  await expect(notice).toBeFocused();
  await expect(notice).toContainText(`${updatedBy} changed this redirect`);
  await expect(notice.getByRole('listitem')).toHaveText([
    /Target.*\/b.*\/theirs.*Yours replaces it/,
    /Their note/,
    /Status.*301.*302.*Theirs stays/,
  ]);
  await expect(form.target).toHaveValue('/mine');
  await expectAccessible(page);
  await form.press('Use theirs for Description');
  await form.save();
  expect(await server.api('GET', '/redirects/1')).toMatchObject({
    target: '/mine',
    status: 302,
    description: 'Their note',
  });
});

test('a redirect that was deleted meanwhile can be saved as new', async ({
  form,
  page,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b', status: 302 });
  await form.open('1/edit');
  await form.target.fill('/mine');
  await server.api('DELETE', '/redirects/1');
  await form.press('Save');
  await expect(page.getByText('deleted while you were editing')).toBeVisible();
  await form.save('Save as new');
  expect((await server.api('GET', '/redirects')).items).toMatchObject([
    { source: '/a', target: '/mine', status: 302 },
  ]);
});

test('leaving a changed form asks first', async ({ form, page }) => {
  await form.open();
  await form.source.fill('/typed');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await page.getByRole('link', { name: 'Cancel' }).click();
  await asked;
  await expect(form.source).toHaveValue('/typed');
  await form.source.clear();
  await page.getByRole('link', { name: 'Cancel' }).click();
  await expect(page).toHaveURL('/admin/redirects');
});

test('a link can fill the form in, or copy a redirect', async ({ form, page, server }) => {
  await form.open(
    `new?${new URLSearchParams({ source: '/p?id=1', host: 'example.com', target: '/q' })}`,
  );
  await form.tab('Target').click();
  await form.choose(/\(308\)/);
  await form.save();
  await page.goto('/admin/redirects/1');
  await page.getByRole('link', { name: 'Duplicate' }).click();
  await expect(form.source).toHaveAccessibleDescription(/same source/);
  await form.source.fill('/other');
  await form.save();
  const same = { host: 'example.com', target: '/q', status: 308 };
  expect((await server.api('GET', '/redirects')).items).toMatchObject([
    { ...same, source: '/other', matchQuery: false },
    { ...same, source: '/p?id=1', matchQuery: true },
  ]);
});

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

test('a basic editor chooses among their hosts, and is told what they cannot set', async ({
  page,
  server,
}) => {
  const form = new FormPage(page);
  await server.api('POST', '/redirects', {
    source: 'example.org/a',
    target: '/b',
    status: 302,
    priority: 3,
  });
  await form.signInAs(server, {
    role: 'editor',
    hosts: ['example.com', 'example.org'],
    fields: ['host', 'source', 'target'],
  });
  await form.open('1/edit');
  await expect(form.host.getByRole('option')).toHaveText(['example.com', 'example.org']);
  await expect(page.getByRole('radio', { name: /^Pattern/ })).toBeDisabled();
  await expect(form.text('Priority')).toBeDisabled();
  await expect(form.text('Priority')).toHaveAccessibleDescription(/cannot change this/);
  await expectAccessible(page);
  await form.target.fill('/c');
  await form.save();

  await form.open('new?from=1');
  await expect(page.getByText('back at their defaults: Status, Priority')).toBeVisible();
  await form.open();
  await form.fill('/p?id=1', '/q');
  await form.save();
  expect((await server.api('GET', '/redirects')).items).toMatchObject([
    { host: 'example.com', source: '/p?id=1', matchQuery: true },
    { host: 'example.org', target: '/c', status: 302, priority: 3 },
  ]);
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
