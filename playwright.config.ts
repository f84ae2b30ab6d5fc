import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  projects: [
    {
      name: 'app',
      fullyParallel: true,
      testIgnore: ['**/e2e/cluster/**', '**/e2e/faults/**', '**/e2e/packages/**'],
    },
    { name: 'cluster', testDir: 'e2e/cluster' },
    { name: 'faults', testDir: 'e2e/faults' },
    { name: 'packages', testDir: 'e2e/packages' },
  ],
  forbidOnly: Boolean(process.env.CI),
  // Each worker runs its own servers and browser.
  workers: 2,
  // Generous, because no test judges speed: that is the benchmarks' job.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
    },
  },
});
