export interface ApacheDirective {
  line: number;
  text: string;
  /** In lower case. A section's is `<name`, and its end's `</name`. */
  name: string;
  args: string[];
}

const WORD = /"((?:\\.|[^"\\])*)"|'([^']*)'|((?:\\\s|\S)+)/g;

export function* apacheDirectives(file: string): Iterable<ApacheDirective> {
  const lines = file.split(/\r\n?|\n/);
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    const pieces = [lines[index] ?? ''];
    while (pieces.at(-1)?.endsWith('\\') && index + 1 < lines.length) {
      pieces.push(pieces.pop()?.slice(0, -1) ?? '', lines[++index] ?? '');
    }
    const text = pieces.join('').trim();
    if (text === '' || text.startsWith('#')) continue;
    const [name = '', ...args] = wordsOf(text.startsWith('<') ? text.replace(/>$/, '') : text);
    yield { line, text, name: name.toLowerCase(), args };
  }
}

function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const [, doubleQuoted, singleQuoted, bare] of text.slice(0, 20_000).matchAll(WORD)) {
    // Apache has no comments at the end of a line, but people write them, and mean no harm.
    if (bare === '#') break;
    words.push(doubleQuoted?.replaceAll('\\"', '"') ?? singleQuoted ?? bare ?? '');
  }
  return words;
}
