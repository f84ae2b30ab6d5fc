// node scripts/record-release.mjs CHECKOUT VERSION
// Runs the release in that checkout, and saves what it writes and answers in lib/testing/releases.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { bundle, install } from './steps/prepare.mjs';
import { ROOT } from './steps/run.mjs';

const [folder, version] = process.argv.slice(2);
if (folder === undefined || version === undefined) {
  refuse('Usage: node scripts/record-release.mjs CHECKOUT VERSION');
}
const checkout = path.resolve(folder);
const manifest = path.join(checkout, 'package.json');
if (!existsSync(manifest) || JSON.parse(readFileSync(manifest, 'utf8')).version !== version) {
  refuse(`${checkout} is not a checkout of version ${version}.`);
}

for (const script of ['scripts/build.mjs', 'scripts/build-middleware.mjs']) {
  execFileSync(process.execPath, [script], { cwd: checkout, stdio: 'inherit' });
}
await install();
await bundle('scripts/record/main.ts', 'record-release');
const output = path.join(ROOT, 'lib/testing/releases', version);
execFileSync(process.execPath, ['dist/record-release.mjs', checkout, output], {
  cwd: ROOT,
  stdio: 'inherit',
});

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  console.error(message);
  process.exit(2);
}
