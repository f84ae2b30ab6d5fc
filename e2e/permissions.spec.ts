import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { PAGES, ROUTES, type Method, type Needs } from './support/permissions';
import { ADMIN, type TestServer } from './support/server';
import { expect, signIn, test } from './support/test';

const ROOT = path.resolve(import.meta.dirname, '..');
const METHODS: Method[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const ALLOWED = {
  nobody: ['nothing'],
  viewer: ['nothing', 'read'],
  editor: ['nothing', 'read', 'edit'],
  administrator: ['nothing', 'read', 'edit', 'administer', 'serve'],
  serving: ['nothing', 'serve'],
};
type Who = keyof typeof ALLOWED;
const ROLES = ['viewer', 'editor', 'administrator'] as const;

function filesIn(folder: string): string[] {
  return readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.m?[jt]sx?$/.test(file))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`);
}

function discover(kind: 'route' | 'page'): { key: string; url: string; file: string }[] {
  return filesIn('app')
    .filter((file) => path.parse(file).name === kind)
    .map((file) => {
      const folder = path.posix.dirname(file).replace(/^app\/|\/\(.*?\)/g, '');
      return {
        file,
        key: folder.replace(/^api\//, ''),
        url: `/${folder.replace(/\[+.*?\]+/g, '999')}`,
      };
    });
}

const source = (file: string): string => readFileSync(path.join(ROOT, file), 'utf8');

function expected(who: Who, needs: Needs | undefined): string {
  if (needs === undefined) return 'no such method';
  if (ALLOWED[who].includes(needs)) return 'let in';
  return who === 'nobody' ? 'asked to sign in' : 'refused';
}

async function cookieOf(page: Page, server: TestServer, role: Who): Promise<string> {
  const account = { email: `${role}@example.com`, password: ADMIN.password };
  await server.api('POST', '/users', { ...account, role });
  await signIn(page, account);
  return (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
}

async function tryRoute(
  url: string,
  method: Method,
  headers: Record<string, string>,
): Promise<string> {
  const body = method === 'GET' ? undefined : '{}';
  const response = await fetch(url, { method, headers, body, redirect: 'manual' });
  await response.body?.cancel();
  const outcomes: Record<number, string> = {
    401: 'asked to sign in',
    403: 'refused',
    405: 'no such method',
  };
  return outcomes[response.status] ?? (response.status < 500 ? 'let in' : 'failed');
}

async function expectRoutes(
  server: TestServer,
  who: Who,
  headers: Record<string, string>,
): Promise<void> {
  for (const { key, url } of discover('route')) {
    for (const method of METHODS) {
      const outcome = await tryRoute(server.url + url, method, headers);
      expect.soft(outcome, `${method} ${url} as ${who}`).toBe(expected(who, ROUTES[key]?.[method]));
    }
  }
}

async function expectPages(server: TestServer, who: Who, cookie: string): Promise<void> {
  for (const { key, url } of discover('page')) {
    const { status, location, headers, body } = await server.visit(url, { headers: { cookie } });
    // Once a page has begun to stream, Next.js puts its redirect in the body.
    const sentTo = location ?? /NEXT_REDIRECT;\w+;([^;]+)/.exec(body)?.[1] ?? '';
    let outcome = status < 500 ? 'let in' : 'failed';
    if (sentTo.startsWith('/admin/not-allowed')) outcome = 'refused';
    if (sentTo.startsWith('/admin/sign-in') && PAGES[key] !== 'nothing')
      outcome = 'asked to sign in';

    expect.soft(outcome, `${url} as ${who}`).toBe(expected(who, PAGES[key]));
    expect
      .soft(headers['content-security-policy'], url)
      .toMatch(/script-src 'self' 'nonce-.*frame-ancestors 'none'/);
    expect.soft(headers['x-frame-options'], url).toBe('DENY');
    expect.soft(body + sentTo, url).not.toContain('waypost.invalid');
  }
}

test('e2e/support/permissions.ts has a row for each route and page, and no other', () => {
  const keys = (kind: 'route' | 'page'): string[] =>
    discover(kind)
      .map(({ key }) => key)
      .sort();
  expect.soft(Object.keys(ROUTES).sort()).toEqual(keys('route'));
  expect.soft(Object.keys(PAGES).sort()).toEqual(keys('page'));
});

test("each page checks access itself, since a navigation can skip the layout's check", () => {
  for (const { key, file } of discover('page').filter(({ key }) => PAGES[key] !== 'nothing')) {
    expect.soft(source(file), file).toContain(`await requirePage('${PAGES[key]}')`);
  }
});

test('there is no server action, which would be a door that the table does not know', () => {
  const files = ['app', 'components', 'lib'].flatMap(filesIn);
  expect(files.filter((file) => /['"]use server['"]/.test(source(file)))).toEqual([]);
});

test('every route and page, as nobody', async ({ server }) => {
  await expectRoutes(server, 'nobody', {});
  await expectRoutes(server, 'nobody', { authorization: 'Bearer a-mistyped-token' });
  await expectPages(server, 'nobody', '');
});

for (const role of ROLES) {
  test(`every route and page, as ${role}`, async ({ server, page }) => {
    const { token } = await server.api('POST', '/tokens', { name: role, role });
    const cookie = await cookieOf(page, server, role);
    await expectRoutes(server, role, { authorization: `Bearer ${token}` });
    await expectRoutes(server, role, { cookie, origin: server.url });
    await expectPages(server, role, cookie);
  });
}

test('every route, as a serving token', async ({ server }) => {
  const { token } = await server.api('POST', '/tokens', { name: 'Gateway', role: 'serving' });
  await expectRoutes(server, 'serving', { authorization: `Bearer ${token}` });
});

test('no route takes a change with the cookie from another origin', async ({ server, page }) => {
  const cookie = await cookieOf(page, server, 'administrator');
  const proofs: Record<string, string>[] = [
    {},
    { origin: 'https://example.org' },
    { 'sec-fetch-site': 'same-site' },
  ];
  for (const { key, url } of discover('route')) {
    for (const method of METHODS.filter((each) => each !== 'GET')) {
      if ((ROUTES[key]?.[method] ?? 'nothing') === 'nothing') continue;
      for (const proof of proofs) {
        expect
          .soft(await tryRoute(server.url + url, method, { cookie, ...proof }), `${method} ${url}`)
          .toBe('refused');
      }
    }
  }
});
