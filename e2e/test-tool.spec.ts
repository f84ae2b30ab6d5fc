import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './support/test';

const TOOL = '/admin/redirects/test';

async function ask(page: Page, address: string): Promise<void> {
  await page.getByLabel('Address', { exact: true }).fill(address);
  await page.keyboard.press('Enter');
}

test('an address is explained step by step, and no hit is counted', async ({ admin, server }) => {
  for (const rule of [
    { source: '/blog/{slug}', match: 'pattern', target: '/news/{slug}' },
    { source: '/news/sale', target: '/summer', status: 302 },
    { source: '/blog/sale', target: '/later', startsAt: '2090-01-01T12:00:00Z' },
  ]) {
    await server.api('POST', '/redirects', rule);
  }
  await admin.goto(TOOL);
  await ask(admin, 'example.com/blog/sale');
  const result = admin.getByRole('status', { name: 'Result' });
  await expect(result.getByRole('definition')).toHaveText([
    'https://example.com/blog/sale',
    'https://example.com/news/sale',
    'https://example.com/summer',
  ]);
  const way = admin.getByRole('region', { name: 'Step by step' });
  await expect(way).toContainText('{slug} = sale');
  await expect(way).toContainText('The first answer stops here');
  await expect(way.getByRole('link').first()).toHaveAttribute('href', '/admin/redirects/1');
  await expect(admin.getByRole('region', { name: 'Near misses' })).toContainText('Not started');
  await expectAccessible(admin);

  await admin.getByRole('button', { name: 'Date, headers and more' }).click();
  await admin.getByRole('textbox', { name: 'Date' }).fill('2090-06-01');
  await admin.getByRole('button', { name: 'Test', exact: true }).click();
  await expect(result).toContainText('https://example.com/later');
  await expect(admin).toHaveURL(/at=2090/);
  await admin.reload();
  await expect(result).toContainText('https://example.com/later');
  await admin.goBack();
  await expect(result).toContainText('https://example.com/summer');

  // A clean stop stores whatever hits are waiting.
  await admin.goto('about:blank');
  await server.stop();
  await server.start();
  expect((await server.api('GET', '/redirects?neverHit=true')).total).toBe(3);
});

test("a redirect's example brings the headers and date that it needs", async ({
  admin,
  server,
}) => {
  const { id } = await server.api('POST', '/redirects', {
    source: '/shop',
    target: '/de/shop',
    startsAt: '2090-01-01T12:00:00Z',
    conditions: [{ on: 'header', name: 'Accept-Language', value: 'de' }],
  });
  await admin.goto(`${TOOL}?rule=${id}`);
  await expect(admin.getByRole('status', { name: 'Result' })).toContainText('/de/shop');
  const headers = admin.getByRole('textbox', { name: 'Headers' });
  await expect(headers).toHaveValue('Accept-Language: de');
  await expectAccessible(admin);
  await headers.fill('Accept-Language: fr');
  await admin.getByRole('button', { name: 'Test', exact: true }).click();
  await expect(admin.getByText('Condition not met')).toBeVisible();
});

test('no match offers a new redirect; bad input and markup do no harm', async ({ admin }) => {
  const path = '/<img src=x onerror=alert(1)>';
  await admin.goto(TOOL);
  await ask(admin, 'javascript:alert(1)');
  await expect(admin.getByText('Write a path or a web address')).toBeVisible();
  await ask(admin, path);
  await expect(admin.getByRole('heading', { name: 'No redirect matches' })).toBeVisible();
  await expect(admin.getByRole('link', { name: 'Create a redirect for it' })).toHaveAttribute(
    'href',
    `/admin/redirects/new?${new URLSearchParams({ source: path })}`,
  );
  await expect(admin.locator('main img')).toHaveCount(0);
});

test("a redirect for one of Waypost's own paths comes with a warning", async ({
  admin,
  server,
}) => {
  await server.api('POST', '/redirects', {
    source: '/',
    match: 'prefix',
    target: 'https://example.org/',
  });
  const warning = admin.getByText('for itself and never redirects it');
  await admin.goto(TOOL);
  for (const [path, count] of [
    ['/admin/old', 1],
    ['/administrator', 0],
    ['/api/v1', 1],
  ] as const) {
    await ask(admin, path);
    await expect(admin.getByRole('status', { name: 'Result' })).toContainText(path);
    await expect(warning).toHaveCount(count);
  }
});

test('a loop is named', async ({ admin, server }) => {
  // Each is sound alone, and they meet only on one address.
  await server.api('POST', '/redirects', {
    source: '/b/x',
    target: '/a/x',
    startsAt: '2090-01-01T00:00:00Z',
    conditions: [{ on: 'cookie', name: 'one' }],
  });
  await server.api('POST', '/redirects', {
    source: '/a',
    match: 'prefix',
    target: '/b$1',
    conditions: [{ on: 'cookie', name: 'two' }],
  });
  await admin.goto(
    `${TOOL}?${new URLSearchParams({ url: '/a/x', headers: 'Cookie: one=1; two=2', at: '2091-01-01T00:00:00Z' })}`,
  );
  await expect(admin.getByRole('heading', { name: 'This runs into a loop' })).toBeVisible();
  await expect(admin.getByRole('region', { name: 'Step by step' }).getByRole('link')).toHaveCount(
    2,
  );
});

test('thousands of pasted addresses give a table and a safe CSV file', async ({
  admin,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/old', match: 'prefix', target: '/new$1' });
  const good = Array.from({ length: 4500 }, (_, n) => `/old/${n}\t/new/${n}\t301`);
  const lines = [
    'Old URL\tNew URL\tStatus',
    ...good,
    '/old/x\t/<b>elsewhere</b>',
    '=1+1\t@SUM(A1)',
  ];
  await admin.goto(`${TOOL}?mode=many`);
  await admin.getByLabel('Addresses', { exact: true }).focus();
  await admin.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await admin.evaluate((text) => navigator.clipboard.writeText(text), lines.join('\n'));
  await admin.keyboard.press('ControlOrMeta+V');
  await admin.getByRole('button', { name: 'Test 4,502 addresses' }).click();
  await expect(admin.getByText('4,500 passed, 2 failed')).toBeVisible();
  await admin.getByLabel('Show').selectOption('Failed only');
  const rows = admin.getByRole('row');
  await expect(rows).toHaveCount(3);
  await expect(rows.nth(1)).toContainText('It leads somewhere else. Expected /<b>elsewhere</b>');
  await expectAccessible(admin);

  const download = admin.waitForEvent('download');
  await admin.getByRole('button', { name: 'Download CSV' }).click();
  const csv = await readFile(await (await download).path(), 'utf8');
  expect(csv).toContain("\r\n'=1+1,'@SUM(A1),,Fail,No redirect matches.,");

  await admin.getByRole('link', { name: '/old/x', exact: true }).click();
  await expect(admin.getByRole('status', { name: 'Result' })).toContainText('/new/x');
  await admin.getByRole('tab', { name: 'Many addresses' }).click();
  await expect(admin.getByText('4,500 passed, 2 failed')).toBeVisible();
});

test('a batch names its host, claims no more than it knows, and keeps no stale result', async ({
  admin,
  server,
}) => {
  await server.api('POST', '/redirects', { source: '/old', target: '/new' });
  await server.api('POST', '/redirects', {
    source: '/sale',
    target: '/x',
    startsAt: '2090-01-01T00:00:00Z',
  });
  await admin.goto(`${TOOL}?mode=many`);
  const list = admin.getByLabel('Addresses', { exact: true });
  const run = () => admin.getByRole('button', { name: /^Test \d/ }).click();
  const rows = admin.locator('tbody tr');
  await list.fill(
    'Relaunch list\n/old  https://www.example.com/new\n/old /new 302 Found\n/sale 200',
  );
  await expect(admin.getByText('not tested: "Relaunch list"')).toBeVisible();
  await run();
  await expect(rows).toHaveText([
    /Pass.*Tried on www.example.com/,
    /Fail.*The status is 301, not 302/,
    /^Not redirected/,
  ]);
  await expect(admin.getByText('1 passed, 1 failed, 1 not redirected')).toBeVisible();
  await expectAccessible(admin);

  // Back from a visit to another screen, the list is tested again.
  await admin.getByRole('link', { name: 'History' }).click();
  await expect(admin.getByRole('heading', { name: 'History' })).toBeVisible();
  await server.api('PATCH', '/redirects/1', { status: 302 });
  await admin.goBack();
  await expect(admin.getByText('2 passed, 0 failed, 1 not redirected')).toBeVisible();

  await list.fill('/sale /x');
  await expect(rows).toHaveCount(0);
  await admin.getByRole('button', { name: 'Date, headers and more' }).click();
  const date = admin.getByRole('textbox', { name: 'Date' });
  await date.pressSequentially('06');
  await run();
  await expect(admin.getByText('Complete the date and time, or clear them.')).toBeVisible();
  await date.fill('2090-06-01');
  await run();
  await expect(admin.getByText('1 passed, 0 failed')).toBeVisible();
});
