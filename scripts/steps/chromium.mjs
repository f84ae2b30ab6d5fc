import { existsSync } from 'node:fs';
import path from 'node:path';
import { tryToRun } from './run.mjs';

/** The headless shell has no windows to draw, and needs half the processor time of the others. */
const SHELL = 'chromium-headless-shell';
const NAMES = [SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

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
  if (!find() && apt(['update'])) {
    [SHELL, 'chromium'].some((name) => apt(['install', '-y', '--no-install-recommends', name]));
  }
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
