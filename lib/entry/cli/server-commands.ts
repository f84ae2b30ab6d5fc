// Each command imports its code when it runs, so that none waits for another's packages.
import type { Command } from 'commander';
import { exitAsFailed } from './exit';

/** The commands that serve visitors, and those that work on the database itself. */
export function addServerCommands(program: Command, root: string): void {
  program.commandsGroup('Serving:');
  program
    .command('start')
    .description('start the server')
    .option('--dev', 'reload on edits, in a checkout', false)
    .action(async (flags) => (await import('./start')).start(root, flags).catch(exitAsFailed));
  program
    .command('gateway')
    .description('redirect in front of any site; the token is in WAYPOST_API_TOKEN')
    .option('--server <url>', 'the Waypost server (or WAYPOST_URL)')
    .option('--port <number>', 'where to listen (or PORT)')
    .option('--upstream <url>', 'the site that gets all other requests')
    .option('--upstream-timeout <seconds>', 'how long the site may be silent (default: 60)')
    .option('--metrics-port <number>', 'where to offer /health and /metrics')
    .action(async (flags) => (await import('./gateway')).gateway(root, flags));

  program.commandsGroup('On the database in WAYPOST_DATA_DIR or at DATABASE_URL:');
  program
    .command('backup <file>')
    .description('save everything, also while the server runs')
    .option('--json', 'print the result as JSON')
    .action(async (file, flags) => (await import('./backup')).backup(root, file, flags));
  program
    .command('restore <file>')
    .description('load a backup, whole or not at all')
    .option('--force', 'replace what the database holds')
    .option('--json', 'print the result as JSON')
    .action(async (file, flags) => (await import('./backup')).restore(root, file, flags));
  program
    .command('reset-password <email>')
    .description('give a user a new, random password')
    .action(async (email) =>
      (await import('./reset-password')).printNewPassword(root, email).catch(exitAsFailed),
    );
}
