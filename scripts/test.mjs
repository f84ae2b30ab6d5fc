// npm test                     unit, then e2e
// npm test -- unit [ARGS]      Vitest
// npm test -- e2e [ARGS]       Playwright, against the production build
// npm test -- cluster          The integration tests on PostgreSQL, then several processes with NATS
// npm test -- faults [ARGS]    Kills, outages, load, limits and upgrades, on real processes
// npm test -- packages [ARGS]  The packages, installed as a user would
import { findOrInstallChromium } from './steps/chromium.mjs';
import { buildApp, buildCommand, install } from './steps/prepare.mjs';
import { runTool } from './steps/run.mjs';

/** @type {(args: string[]) => void} */
const vitest = (args) => runTool('vitest/vitest.mjs', ['run', ...args]);

/** @type {(project: string, args: string[]) => Promise<void>} */
async function playwright(project, args) {
  await buildCommand();
  await buildApp();
  const env = { CHROMIUM_PATH: await findOrInstallChromium() };
  runTool('playwright/cli.js', ['test', `--project=${project}`, ...args], env);
}

/** @type {Record<string, (args: string[]) => unknown>} */
const SUITES = {
  unit: vitest,
  e2e: (args) => playwright('app', args),
  faults: (args) => playwright('faults', args),
  packages: (args) => playwright('packages', args),
  cluster() {
    vitest(['--mode', 'postgres']);
    return playwright('cluster', []);
  },
};

const [chosen, ...args] = process.argv.slice(2);
if (chosen !== undefined && !Object.hasOwn(SUITES, chosen)) {
  console.error(`Usage: npm test [-- ${Object.keys(SUITES).join('|')} [ARGS]]`);
  process.exit(2);
}

await install();
for (const suite of chosen === undefined ? ['unit', 'e2e'] : [chosen]) await SUITES[suite]?.(args);
