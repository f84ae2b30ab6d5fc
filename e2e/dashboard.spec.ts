import type { Browser, Page } from '@playwright/test';
import type { TestServer } from './support/server';
import { expect, expectAccessible, test } from './support/test';

const BROWSER = 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0 Safari/537.36';
const CRAWLER = { headers: { 'user-agent': 'Mozilla/5.0 (compatible; Googlebot/2.1)' } };

/** `/old` gets three people and a crawler, `/<b>older</b>` one crawler; a chain gets nobody. */
async function visitSomeRedirects(server: TestServer, browser: Browser): Promise<void> {
  await server.api('POST', '/redirects', { source: '/old', target: '/api/health' });
  await server.api('POST', '/redirects', { source: '/<b>older</b>', status: 410 });
  await server.api('POST', '/redirects', { source: '/chained', target: '/old' });
  const visitor = await browser.newPage({ userAgent: BROWSER });
  for (let visit = 0; visit < 3; visit++) await visitor.goto(`${server.url}/old`);
  await visitor.close();
  await server.visit('/old', CRAWLER);
  await server.visit('/%3Cb%3Eolder%3C/b%3E', CRAWLER);
  await expect.poll(async () => (await server.api('GET', '/statistics/traffic')).crawlers).toBe(2);
}

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

test('an empty installation welcomes, and fills with the example site', async ({ admin }) => {
  await admin.goto('/admin');
  await expect(admin.getByRole('heading', { name: 'Welcome to Waypost' })).toBeVisible();
  await expect(admin.getByRole('link', { name: /Create a redirect/ })).toBeVisible();
  await expectAccessible(admin);

  await admin.getByRole('button', { name: 'Try an example site' }).click();
  await expect(admin.getByText('No hits in the last 30 days')).toBeVisible();
  await expectAccessible(admin);
});

test('the dashboard tells people from crawlers, and ranks the redirects', async ({
  admin,
  server,
  browser,
}) => {
  await visitSomeRedirects(server, browser);
  await admin.goto('/admin');
  await expect(region(admin, 'Hits').getByRole('definition')).toHaveText([
    '5',
    /^3\s*60%$/,
    /^2\s*40%$/,
  ]);
  await expect(region(admin, 'Most used').getByRole('listitem')).toHaveText([
    /^\/old.*4 hits$/,
    /^\/<b>older<\/b>Gone \(410\)1 hit$/,
  ]);
  await expect(admin.getByRole('table', { name: 'Days with hits' }).getByRole('cell')).toHaveText([
    '3',
    '2',
  ]);

  await admin.getByLabel('Period').selectOption('Last 7 days');
  await expect(admin).toHaveURL(/days=7/);
  await admin.reload();
  await admin.getByRole('application', { name: /Hits by day/ }).focus();
  for (let day = 1; day < 7; day++) await admin.keyboard.press('ArrowRight');
  await expect(region(admin, 'Hits').getByRole('status')).toContainText(/People 3\s*Crawlers 2/);
  await expectAccessible(admin);
});

test('problems lead to the Health screen, and unused redirects to the filtered list', async ({
  admin,
  server,
  browser,
}) => {
  await visitSomeRedirects(server, browser);
  await admin.goto('/admin');
  await admin.getByRole('link', { name: /^Chain .* 1$/ }).click();
  await expect(admin).toHaveURL('/admin/health?kind=chain');
  await expect(admin.getByRole('list', { name: 'Problems' })).toContainText('/chained');

  await admin.goto('/admin');
  await admin.getByRole('link', { name: /^Never hit .* 1$/ }).click();
  await expect(admin.locator('[data-source]')).toHaveText([/^\/chained/]);
});

test("a redirect's hits are reset and restored without disturbing its form", async ({
  admin,
  server,
  browser,
}) => {
  await visitSomeRedirects(server, browser);
  await admin.goto('/admin/redirects/1/edit');
  await admin.getByRole('tab', { name: 'Statistics' }).click();
  const figures = admin.getByRole('tabpanel', { name: 'Statistics' }).getByRole('definition');
  await expect(figures).toHaveText(['4', /now|ago/, /now|ago/]);
  await expect(admin.getByRole('application', { name: /Hits by day/ })).toBeVisible();
  await expectAccessible(admin);

  await admin.getByRole('switch', { name: 'Count hits' }).uncheck();
  await admin.getByRole('button', { name: 'Reset hits' }).click();
  await expect(figures).toHaveText(['0', 'Never', /now|ago/]);
  await admin.getByRole('button', { name: 'Undo' }).click();
  await expect(figures.first()).toHaveText('4');
  await expect(admin.getByRole('switch', { name: 'Count hits' })).not.toBeChecked();
  expect(await server.api('GET', '/redirects/1')).toMatchObject({ countHits: true, version: 1 });
});

test('turning counting off hides the hits and stops them, but not the problems', async ({
  admin,
  server,
  browser,
}) => {
  await visitSomeRedirects(server, browser);
  await admin.goto('/admin/settings');
  await admin.getByRole('switch', { name: 'Count hits' }).uncheck();
  await admin.getByRole('button', { name: 'Save' }).click();
  await expect(admin.getByText('Settings saved')).toBeVisible();
  await admin.getByRole('link', { name: 'Dashboard' }).click();
  await expect(admin.getByText('Hits are not being counted.')).toBeVisible();
  await expect(region(admin, 'Problems')).toContainText('Chain');
  await expect(admin.getByText(/Most used|Never hit|Crawlers/)).toHaveCount(0);
  await expectAccessible(admin);

  await server.visit('/old', CRAWLER);
  await server.api('PATCH', '/settings', { countHits: true });
  await server.visit('/old', { headers: { 'user-agent': BROWSER } });
  await expect
    .poll(() => server.api('GET', '/statistics/traffic'))
    .toMatchObject({ people: 4, crawlers: 2 });
});
