import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test as base, expect, type Page } from '@playwright/test';
import type Axe from 'axe-core';
import { TestGateway } from './gateway';
import { ReusedServer } from './reused-server';
import { ADMIN, TestServer } from './server';
import { ServerPool } from './server-pool';
import { signIn } from './sign-in';

export { expect, signIn };

/** The one address of the admin whose 404 the browser may log. */
export const MISTYPED_SCREEN = '/admin/no-such-screen';

interface Fixtures {
  /** Set with `test.use`, to start a new server with other variables. */
  environment: Record<string, string>;
  /** A server with an empty database, for this test alone until it ends. */
  server: TestServer;
  /** Starts a gateway that follows the server, and ends it with the test. */
  startGateway(flags?: string[], environment?: Record<string, string>): Promise<TestGateway>;
  /** A page on which the administrator has signed in. */
  admin: Page;
}

export const test = base.extend<Fixtures, { serverPool: ServerPool }>({
  serverPool: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const pool = new ServerPool();
      await use(pool);
      await pool.dispose();
    },
    { scope: 'worker' },
  ],
  environment: [{}, { option: true }],
  server: async ({ environment, serverPool }, use) => {
    if (Object.keys(environment).length > 0) {
      const server = new TestServer(environment);
      await use(await server.start());
      await server.dispose();
    } else {
      const server = await serverPool.take();
      await use(server);
      serverPool.giveBack(server);
    }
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
  admin: async ({ page, server }, use) => {
    if (server instanceof ReusedServer) await page.context().addCookies(server.adminCookies);
    else await signIn(page, ADMIN);
    await use(page);
  },
});

const AXE_SOURCE = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE_SOURCE);
  const violations = await page.evaluate(async () => {
    // Text that is still fading in has less contrast than it will have.
    const ending = document
      .getAnimations()
      .filter((each) => each.effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(ending.map((each) => each.finished));
    const { axe } = window as unknown as { axe: typeof Axe };
    // Every rule still runs, but the elements that pass are not described.
    const results = await axe.run({ preload: false, resultTypes: ['violations'] });
    return results.violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
      );
  });
  expect(violations, 'serious accessibility violations').toEqual([]);
}
