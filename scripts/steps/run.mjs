import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');

/**
 * Runs a command in the project's folder, and says whether it succeeded. Its output goes to
 * standard error, so that a command's own output can be piped even when it had to build first.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {boolean}
 */
export function tryToRun(command, args, env = {}) {
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ['inherit', process.stderr, 'inherit'],
    env: { ...process.env, ...env },
    shell: process.platform === 'win32' && command === 'npm',
  });
  return status === 0;
}

/** @type {(...args: Parameters<typeof tryToRun>) => void} */
export function run(command, args, env) {
  if (tryToRun(command, args, env)) return;
  console.error(`Failed: ${[path.basename(command), ...args].join(' ')}`);
  process.exit(1);
}

/**
 * Runs a script of an installed package, given by its path below node_modules.
 * @param {string} script
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function runTool(script, args, env) {
  run(process.execPath, [path.join('node_modules', script), ...args], env);
}
