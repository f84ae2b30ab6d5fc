import { WaypostError } from '@/lib/base/errors';

export interface NginxDirective {
  line: number;
  name: string;
  args: string[];
  /** What stands between its braces. */
  block?: NginxDirective[];
}

const TOKEN =
  /\s+|#[^\n]*|([;{}])|"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|((?:\\.|\$\{|[^\s;{"'])(?:\\.|\$\{|[^\s;{])*)/sy;
const ESCAPES: Record<string, string> = { t: '\t', r: '\r', n: '\n' };
const MAX_DEPTH = 20;

/** Reads the file as nginx does. Like nginx, it refuses all of a file whose structure is broken. */
export function parseNginx(text: string): NginxDirective[] {
  const file = text.replace(/\r\n?/g, '\n');
  const root: NginxDirective = { line: 1, name: '', args: [], block: [] };
  const open = [root];
  let current: NginxDirective | null = null;
  let line = 1;

  for (let at = 0; at < file.length;) {
    TOKEN.lastIndex = at;
    const [token, sign, ...spellings] = TOKEN.exec(file) ?? fail(line, 'a quote is never closed');
    const word = spellings.find((spelling) => spelling !== undefined);
    if (word !== undefined) {
      const value = word.replace(/\\(["'\\trn])/g, (_, sign: string) => ESCAPES[sign] ?? sign);
      if (current === null) current = { line, name: value, args: [] };
      else current.args.push(value);
    } else if (sign === '}') {
      if (current !== null) fail(current.line, 'a ";" is missing');
      if (open.pop() === root) fail(line, 'a "}" closes nothing');
    } else if (sign !== undefined && current !== null) {
      open.at(-1)?.block?.push(current);
      if (sign === '{') open.push(Object.assign(current, { block: [] }));
      if (open.length > MAX_DEPTH) fail(line, 'the blocks are nested too deeply');
      current = null;
    } else if (sign === '{') fail(line, 'a "{" opens nothing');
    line += token.split('\n').length - 1;
    at += token.length;
  }
  if (current !== null) fail(current.line, 'a ";" is missing');
  if (open.length > 1) fail(open.at(-1)?.line ?? line, 'a "{" is never closed');
  return root.block ?? [];
}

export function directiveText({ name, args }: NginxDirective): string {
  const words = [name, ...args].map((word) =>
    /^$|[\s;{}"']/.test(word) ? `"${word.replaceAll('"', '\\"')}"` : word,
  );
  return `${words.join(' ')};`;
}

/** A block's first line, up to its brace. */
export function openingText(directive: NginxDirective): string {
  return `${directiveText(directive).slice(0, -1)} {`;
}

function fail(line: number, cause: string): never {
  throw new WaypostError(
    'unreadable',
    `This nginx file cannot be read: on line ${line}, ${cause}.`,
  );
}
