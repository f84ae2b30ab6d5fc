import { test } from './support/form';
import { expect, expectAccessible } from './support/test';

test.use({ timezoneId: 'Europe/Berlin' });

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

test('another kind rewrites the target too, and a slip is fixed with one click', async ({
  form,
  page,
  server,
}) => {
  await form.open();
  await form.fill('/blog/*', '/news/*');
  await expect(form.preview).toContainText('/news/*');
  await form.press('Make it a prefix');
  await expect(form.source).toHaveValue('/blog');
  await expect(form.target).toHaveValue('/news$1');

  await form.target.fill('/news\\1');
  await expect(form.target).toHaveAccessibleDescription(/Write \$1/);
  await form.target.fill('/sto\u200bries/*');
  await form.press('Use /stories$1');
  await expect(form.target).toHaveValue('/stories$1');
  await expect(form.preview).toContainText('/stories/example');
  await form.target.press('Enter');
  await expect(page.getByText('Redirect created')).toBeVisible();
  expect((await server.visit('/blog/hello')).location).toMatch(/\/stories\/hello$/);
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

test('a 410 needs no target', async ({ form, server }) => {
  await server.api('POST', '/redirects', { source: '/a', target: '/b' });
  await form.open('1/edit');
  await form.tab('Target').click();
  await form.choose(/^Gone/);
  await expect(form.target).toBeDisabled();
  await form.save();
  expect((await server.visit('/a')).status).toBe(410);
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
