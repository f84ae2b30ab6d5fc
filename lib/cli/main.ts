import path from 'node:path';
import { parseArgs } from 'node:util';
import { isWaypostError } from '@/lib/errors';
import { printNewPassword } from './reset-password';
import { start } from './start';

const USAGE = `Usage:
  waypost start [--dev]
  waypost reset-password EMAIL`;

// This file runs as dist/waypost.mjs.
const root = path.resolve(import.meta.dirname, '..');

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { dev: { type: 'boolean', default: false } },
  });
  const [command, argument, ...extra] = positionals;
  if (command === 'start' && !argument) await start(root, values);
  else if (command === 'reset-password' && argument && extra.length === 0)
    await printNewPassword(root, argument);
  else {
    console.error(USAGE);
    process.exit(2);
  }
} catch (error) {
  console.error(isWaypostError(error) ? error.message : error);
  process.exit(1);
}
