import { Unsupported } from '../common/unsupported';
import type { Statement } from './first-match';
import { meaningfulLines } from './literal-text';
import { answerRules, withPath, type Outcome, type Place } from './nginx-answer';
import { pathTest } from './nginx-if';
import { directiveText, openingText, type NginxDirective } from './nginx-syntax';

const SETTINGS = new Set(['hostnames', 'volatile']);
const ENTRY = /^["']?[/~][^\s;]*\s+["']?(?:\/|https?:)[^\s;]*\s*;\s*(?:#.*)?$/;

/** Whether a text is the inside of a map: the file that a `map` block includes. */
export function areMapEntries(start: string): boolean {
  const lines = meaningfulLines(start);
  const hasBlock = lines.some((line) => /\s\{$/.test(line));
  return !hasBlock && lines.filter((line) => ENTRY.test(line)).length * 2 > lines.length;
}

/** Only a map of `$request_uri` can have keys with a query or an escape. */
export function mapAround(entries: NginxDirective[]): NginxDirective {
  const seesQuery = entries.some(({ name }) => /^\/.*[?%]|\\\?/.test(name));
  const args = [seesQuery ? '$request_uri' : '$uri', '$target'];
  return { line: entries[0]?.line ?? 1, name: 'map', args, block: entries };
}

/** Whether a `map` looks the request's path up. */
export function isPathMap({ name, args }: NginxDirective): boolean {
  return name === 'map' && (args[0] === '$uri' || args[0] === '$request_uri');
}

/** One map for each variable. In a file of rejected rows, each entry brings its own. */
export function joinMaps(maps: readonly NginxDirective[]): NginxDirective[] {
  const joined = new Map<string, NginxDirective>();
  for (const map of maps) {
    const first = joined.get(map.args.join());
    if (first) first.block = first.block?.concat(map.block ?? []);
    else joined.set(map.args.join(), map);
  }
  return [...joined.values()];
}

/** A statement for each entry of a map whose variable is used in the target of `outcome`. */
export function mapStatements(
  map: NginxDirective,
  outcome: () => Outcome,
  place: () => Place,
): Statement[] {
  const [subject = '', variable = ''] = map.args;
  const entries = (map.block ?? []).filter(
    ({ name, args }) => !SETTINGS.has(name) && !['', '0'].includes(args[0] ?? ''),
  );
  // nginx looks plain keys up first, and then tries the expressions in order.
  const rank = ({ name }: NginxDirective): number =>
    name === 'default' ? 2 : Number(name.startsWith('~'));

  return entries
    .sort((a, b) => rank(a) - rank(b))
    .map((entry) => ({
      line: entry.line,
      text: directiveText(entry),
      excerpt: `${openingText(map)} ${directiveText(entry)} }`,
      translate() {
        if (entry.name === 'include') {
          throw new Unsupported(`Put the lines of ${entry.args[0]} here: it is not imported.`);
        }
        const key = entry.name === 'default' ? '~^/' : entry.name;
        const [, sign, text = ''] = /^(~\*?|\\)?(.*)$/s.exec(key) ?? [];
        const regex = sign?.startsWith('~') ?? false;
        const path = pathTest(subject, text, { regex, caseSensitive: sign === '~' });
        const { url, ...rest } = outcome();
        const filled = url.replace(/\$\{?(\w+)\}?/g, (written, name) =>
          `$${name}` === variable ? (entry.args[0] ?? '') : written,
        );
        return answerRules({ ...rest, url: filled }, withPath(place(), path));
      },
    }));
}
