import { readFileSync, readdirSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** The tests that open a database. */
function integrationTests(): string[] {
  return readdirSync('lib', { recursive: true, encoding: 'utf8' })
    .map((name) => `lib/${name}`)
    .filter((file) => file.endsWith('.test.ts'))
    .filter((file) => /\/test-(instance|site)'/.test(readFileSync(file, 'utf8')));
}

export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    ...(mode === 'postgres'
      ? { include: integrationTests(), globalSetup: 'lib/testing/postgres-setup.ts' }
      : { include: ['{lib,app,components,scripts}/**/*.test.ts'] }),
    maxWorkers: '100%',
    // Generous, because no test judges speed: that is the benchmarks' job.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
