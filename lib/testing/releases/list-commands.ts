import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** As in `  -o, --output <file>`. */
const OPTION = /^ {2}(?:(-\w), )?(--[\w-]+)(?: ([<[])\S+)?/gm;
/** As in `  import [options] <file>`. */
const COMMAND = /^ {2}([a-z][\w-]*)/gm;
const VALUES: Record<string, string> = { '<': ' <value>', '[': ' [value]' };

/** All that a built `waypost` command names in its help, as in `waypost export -o <value>`. */
export async function listCommands(program: string, words: string[] = []): Promise<string[]> {
  const { stdout } = await promisify(execFile)(process.execPath, [program, ...words, '--help']);
  const name = ['waypost', ...words].join(' ');
  const usage = /^Usage: .*/.exec(stdout)?.[0] ?? '';
  const requiredCount = usage.match(/<[^>]+>/g)?.length ?? 0;
  const takesOptional = /\[(?!options|command)/.test(usage);

  const flags = [...stdout.matchAll(OPTION)].flatMap(([, short, long, bracket = '']) =>
    [short ?? [], long ?? []].flat().map((flag) => `${name} ${flag}${VALUES[bracket] ?? ''}`),
  );
  const variables = [...stdout.matchAll(/\benv:\s+(\w+)/g)].map(
    ([, variable]) => `${variable}=<value> ${name}`,
  );
  const subcommands = [...stdout.matchAll(COMMAND)]
    .flatMap(([, word]) => word ?? [])
    .filter((word) => word !== 'help' && usage.includes('[command]'));
  const below = await Promise.all(
    subcommands.map((word) => listCommands(program, [...words, word])),
  );
  const call = name + ' <argument>'.repeat(requiredCount);
  return [call, ...(takesOptional ? [`${call} [argument]`] : []), ...flags, ...variables].concat(
    ...below,
  );
}
