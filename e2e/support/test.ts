import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test as base, expect, type Page } from '@playwright/test';
import type Axe from 'axe-core';
import { TestGateway } from './gateway';
import { ADMIN, TestServer } from './server';

export { expect };

/** The one address of the admin whose 404 the browser may log. */
export const MISTYPED_SCREEN = '/admin/no-such-screen';

interface Fixtures {
  /** Set with `test.use`, to start the server with other variables. */
  environment: Record<string, string>;
  /** A server with an empty database, for this test alone. */
  server: TestServer;
  /** Starts a gateway that follows the server, and ends it with the test. */
  startGateway(flags?: string[], environment?: Record<string, string>): Promise<TestGateway>;
  /** A page on which the administrator has signed in. */
  admin: Page;
}

export const test = base.extend<Fixtures>({
  environment: [{}, { option: true }],
  server: async ({ environment }, use) => {
    const server = new TestServer(environment);
    await use(await server.start());
    await server.dispose();
  },
  startGateway: async ({ server }, use) => {
    const gateways: TestGateway[] = [];
    await use(async (flags, environment) => {
      gateways.push(await TestGateway.following(server, flags, environment));
      return gateways.at(-1)!;
    });
    await Promise.all(gateways.map((gateway) => gateway.dispose()));
  },
  baseURL: ({ server }, use) => use(server.url),
  page: async ({ page }, use) => {
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      // The browser logs each refusal by the API, though the screen handles it.
      const isRefusal = /^Failed to load resource: .* status of 4\d\d/.test(message.text());
      const { url } = message.location();
      const isOurs = /\/(_next|admin)\b/.test(url) && !url.endsWith(MISTYPED_SCREEN);
      if (['error', 'warning'].includes(message.type()) && (isOurs || !isRefusal)) {
        complaints.push(`${message.text()} (${url})`);
      }
    });
    await use(page);
    expect(complaints, 'the browser console').toEqual([]);
  },
  admin: async ({ page }, use) => {
    await signIn(page, ADMIN);
    await use(page);
  },
});

/** Signs in without the form, which has tests of its own. */
export async function signIn(
  page: Pick<Page, 'request'>,
  account: { email: string; password: string },
): Promise<void> {
  const { csrfToken } = await (await page.request.get('/api/auth/csrf')).json();
  const form = { csrfToken, email: account.email, password: account.password };
  await page.request.post('/api/auth/callback/credentials', { form, maxRedirects: 0 });
}

const AXE_SOURCE = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(AXE_SOURCE);
  const violations = await page.evaluate(async () => {
    // Text that is still fading in has less contrast than it will have.
    const ending = document
      .getAnimations()
      .filter((each) => each.effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(ending.map((each) => each.finished));
    const results = await (window as unknown as { axe: typeof Axe }).axe.run({ preload: false });
    return results.violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
      );
  });
  expect(violations, 'serious accessibility violations').toEqual([]);
}
