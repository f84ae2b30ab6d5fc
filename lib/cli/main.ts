import path from 'node:path';
import { parseArgs } from 'node:util';
import { isWaypostError } from '@/lib/errors';
import { start } from './start';

const USAGE = 'Usage: waypost start [--dev]';

// This file runs as dist/waypost.mjs.
const root = path.resolve(import.meta.dirname, '..');

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { dev: { type: 'boolean', default: false } },
  });
  if (positionals.join(' ') === 'start') await start(root, values);
  else {
    console.error(USAGE);
    process.exit(2);
  }
} catch (error) {
  console.error(isWaypostError(error) ? error.message : error);
  process.exit(1);
}
