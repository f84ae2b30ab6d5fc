// A flag is named as its field in the API, which also judges its value.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { SEPARATOR_NAMES } from '@/lib/core/formats/common/options';

/** The commands that call a running server. Each imports its code when it runs. */
export function addApiCommands(program: Command): void {
  program.commandsGroup('Over the API, with the token in WAYPOST_API_TOKEN:');
  for (const add of [addImport, addExport, addTest, addCheck, addCleanup, addSnapshot]) {
    add(program)
      .addOption(new Option('--server <url>', 'the Waypost server').env('WAYPOST_URL'))
      .option('--timeout <seconds>', 'how long the server may be silent', wholeNumber, 600)
      .option('--json', 'print the result as JSON');
  }
}

function addImport(program: Command): Command {
  return program
    .command('import <file>')
    .description('import a file of redirects, or - for standard input')
    .option('--dry-run', 'report what would happen, and change nothing')
    .option('--strict', 'exit with 1 for findings too, such as a chain or a hidden page')
    .option('--on-duplicate <action>', 'skip (the default) or update')
    .option('--default-host <host>', 'for rows that name no host')
    .option('--default-status <status>', 'for rows that name no status')
    .option('--start-disabled', 'import the redirects switched off')
    .option('--read-patterns', 'read sources that look like patterns as patterns')
    .option('--drop-fragments', 'import sources with a # without that part')
    .optionsGroup('Detected, unless given:')
    .option('--format <format>', 'such as csv, json, nginx or apache')
    .option('--encoding <name>', 'such as utf-8 or windows-1252')
    .option('--separator <character>', 'comma, semicolon, tab or pipe', separator)
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--header-line <number>', 'the line that names the columns; 0 for none')
    .option('--columns <roles>', 'such as source,target,ignore,status')
    .option('--date-order <order>', 'day-first or month-first')
    .optionsGroup('Options:')
    .action(async (file, flags) => (await import('./import')).importFile(file, flags));
}

function addExport(program: Command): Command {
  return program
    .command('export')
    .description('write redirects to standard output or a file')
    .option(
      '--format <format>',
      'csv (the default), json, netlify, nginx, apache, nextjs, cloudflare',
    )
    .option('-o, --output <file>', 'the file to write')
    .option(
      '--separator <character>',
      'for csv: comma (the default), semicolon, tab or pipe',
      separator,
    )
    .option('--default-host <host>', 'for cloudflare: the host of redirects for any host')
    .option('--allow-omissions', 'exit with 0 though the format cannot hold some redirects')
    .optionsGroup('Filters:')
    .option('--search <text>', 'text in the source or target')
    .option('--host <host>', 'for this host')
    .option('--status <status>', 'with this status')
    .option('--match <kind>', 'with this kind of match')
    .option('--creation-type <type>', 'made in this way')
    .option('--integrity <status>', 'with this integrity status')
    .option('--tag <tag>', 'with this tag')
    .option('--enabled [true|false]', 'enabled, or not')
    .option('--protected [true|false]', 'protected, or not')
    .option('--never-hit [true|false]', 'never used, or used')
    .optionsGroup('Options:')
    .action(async (flags) => (await import('./export')).exportFile(flags));
}

function addTest(program: Command): Command {
  return program
    .command('test [urls...]')
    .description('find out how URLs are answered, without counting hits')
    .option(
      '-f, --file <file>',
      'a URL a line, then optionally its target and status; - reads input',
    )
    .option('--target <url>', 'the target to expect, where a line names none')
    .option('--status <status>', 'the status to expect; 200 for "not redirected"', wholeNumber)
    .option('--host <host>', 'the host of which a bare path is asked')
    .option('--method <method>', 'instead of GET')
    .option('-H, --header <line>', 'such as "Accept-Language: de"; may be repeated', addHeader)
    .option('--ip <address>', "the visitor's address")
    .option('--at <time>', 'such as 2030-01-31 or 2030-01-31T09:00:00Z')
    .action(async (urls, flags) => (await import('./test-urls')).testUrls(urls, flags));
}

function addCheck(program: Command): Command {
  const problems = INTEGRITY_STATUSES.filter((status) => status !== 'ok');
  return program
    .command('check')
    .description('look for loops, chains and other problems')
    .addOption(new Option('--allow <statuses...>', 'count as no finding').choices(problems))
    .action(async (flags) => (await import('./check')).check(flags));
}

function addCleanup(program: Command): Command {
  return program
    .command('cleanup')
    .description('delete old, unused redirects, as one change that can be undone')
    .option('--dry-run', 'count them, and change nothing')
    .option('--days <number>', 'made at least so long ago (default: 90; 0 is any)', wholeNumber)
    .option('--idle-days <number>', 'not hit for so long (default: 90; 0 is any)', wholeNumber)
    .option('--max-hits <number>', 'with at most so many hits', wholeNumber)
    .option('--host <host>', 'for this host')
    .option('--status <status>', 'with this status', wholeNumber)
    .option('--path <path>', 'with this source or one below it; * stands for anything')
    .option('--expired', 'whose end time has passed')
    .option('--creation-type <type>', 'made in this way, or any (default: automatic)')
    .option('--integrity <status>', 'with this integrity status')
    .action(async (flags) => (await import('./cleanup')).cleanup(flags));
}

function addSnapshot(program: Command): Command {
  return program
    .command('snapshot')
    .argument('[file]', 'the file to write', 'waypost-snapshot.json')
    .description('save the rules for the middleware to start from')
    .action(async (file, flags) => (await import('./snapshot')).snapshot(file, flags));
}

/** By name too, since a shell takes most of them for its own. */
function separator(text: string): string {
  const named = Object.entries(SEPARATOR_NAMES).find(([, name]) => name.toLowerCase() === text);
  return named?.[0] ?? text;
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function addHeader(line: string, headers: Record<string, string> = {}): Record<string, string> {
  const colon = line.indexOf(':');
  if (colon < 1) throw new InvalidArgumentError('Write it as in "Accept-Language: de".');
  return { ...headers, [line.slice(0, colon).trim()]: line.slice(colon + 1).trim() };
}
