#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { addApiCommands } from './api-commands';
import { EXIT, exitOnError } from './exit';
import { addServerCommands } from './server-commands';

// This file runs as dist/waypost.mjs.
const root = path.resolve(import.meta.dirname, '..');
const manifest = readFileSync(path.join(root, 'package.json'), 'utf8');

const program = new Command('waypost')
  .description('A self-hosted redirect manager')
  .version((JSON.parse(manifest) as { version: string }).version)
  .showHelpAfterError('Add --help to see how it is used.')
  .addHelpText('after', '\nExit codes: 0 done, 1 findings, 2 misuse, 3 server or database away.')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? EXIT.done : EXIT.misuse));

addServerCommands(program, root);
addApiCommands(program);

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  error.code === 'EPIPE' ? process.exit() : exitOnError(error),
);

await program.parseAsync().catch(exitOnError);
