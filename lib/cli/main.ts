import path from 'node:path';
import { parseArgs } from 'node:util';
import { isWaypostError } from '@/lib/errors';
import { gateway } from './gateway';
import { printNewPassword } from './reset-password';
import { start } from './start';

const USAGE = `Usage:
  waypost start [--dev]
  waypost gateway --server URL --port N [--upstream URL] [--upstream-timeout SECONDS] [--metrics-port N]
  waypost reset-password EMAIL`;

// This file runs as dist/waypost.mjs.
const root = path.resolve(import.meta.dirname, '..');

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      dev: { type: 'boolean', default: false },
      server: { type: 'string' },
      port: { type: 'string' },
      upstream: { type: 'string' },
      'upstream-timeout': { type: 'string' },
      'metrics-port': { type: 'string' },
    },
  });
  const [command, argument, ...extra] = positionals;
  if (command === 'start' && !argument) await start(root, values);
  else if (command === 'gateway' && !argument)
    await gateway(root, {
      ...values,
      upstreamTimeout: values['upstream-timeout'],
      metricsPort: values['metrics-port'],
    });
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
