import { existsSync } from 'node:fs';
import path from 'node:path';
import { tryToRun } from './run.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/**
 * The browser for the tests: the one named, one on PATH, Playwright's download, or the system's package.
 * @returns {Promise<string>}
 */
export async function findOrInstallChromium() {
  const { chromium } = await import('@playwright/test');
  const find = () => {
    const folders = (process.env.PATH ?? '').split(path.delimiter);
    const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
    return process.env.CHROMIUM_PATH || [...onPath, chromium.executablePath()].find(existsSync);
  };
  if (!find()) {
    tryToRun(process.execPath, [
      'node_modules/playwright/cli.js',
      'install',
      '--no-shell',
      'chromium',
    ]);
  }
  if (!find() && apt(['update'])) apt(['install', '-y', '--no-install-recommends', 'chromium']);
  const found = find();
  if (found) return found;
  console.error('Could not install Chromium. Install it, or name its program in CHROMIUM_PATH.');
  process.exit(1);
}

/** @type {(args: string[]) => boolean} */
function apt(args) {
  return process.getuid?.() === 0
    ? tryToRun('apt-get', args)
    : tryToRun('sudo', ['apt-get', ...args]);
}
