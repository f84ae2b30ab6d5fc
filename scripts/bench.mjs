// npm run bench [-- NAME [ARGS]] runs bench/NAME.ts, or each benchmark in turn.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { buildApp, buildCommand, bundle, install } from './steps/prepare.mjs';
import { ROOT } from './steps/run.mjs';

/** These start the production build. */
const OVER_HTTP = ['gateway', 'proxy'];

const [chosen, ...args] = process.argv.slice(2);
const names = readdirSync(path.join(ROOT, 'bench'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => path.basename(file, '.ts'));
if (chosen !== undefined && !names.includes(chosen)) {
  console.error(`Choose one of: ${names.join(', ')}`);
  process.exit(2);
}

await install();
for (const name of chosen === undefined ? names : [chosen]) {
  if (OVER_HTTP.includes(name)) await buildCommand().then(buildApp);
  await bundle(`bench/${name}.ts`, `bench-${name}`);
  const program = ['--expose-gc', `dist/bench-${name}.mjs`, ...args];
  execFileSync(process.execPath, program, { cwd: ROOT, stdio: 'inherit' });
}
