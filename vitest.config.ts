import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['{lib,app,components,scripts}/**/*.test.ts'],
    // Generous, because no test judges speed: that is the benchmarks' job.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
