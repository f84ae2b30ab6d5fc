// npm test                  everything
// npm test -- unit [ARGS]   Vitest alone
// npm test -- e2e [ARGS]    Playwright alone, against the production build
import { findOrInstallChromium } from './steps/chromium.mjs';
import { buildApp, buildCommand, install } from './steps/prepare.mjs';
import { runTool } from './steps/run.mjs';

const [suite, ...args] = process.argv.slice(2);
if (suite !== undefined && suite !== 'unit' && suite !== 'e2e') {
  console.error('Usage: npm test [-- unit|e2e [ARGS]]');
  process.exit(2);
}

await install();
if (suite !== 'e2e') runTool('vitest/vitest.mjs', ['run', ...args]);
if (suite !== 'unit') {
  await buildCommand();
  await buildApp();
  runTool('playwright/cli.js', ['test', ...args], { CHROMIUM_PATH: await findOrInstallChromium() });
}
