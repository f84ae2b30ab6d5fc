import type { TextFormat } from '../common/reading';
import { Unsupported } from '../common/unsupported';
import { inFirstMatchOrder, type Statement } from './first-match';
import { meaningfulLines } from './literal-text';
import { netlifyRule, type NetlifyRedirect } from './netlify-rule';

const ADDRESS = /^(?:\/|https?:\/\/)/i;
const LINE_SHAPE =
  /^(?:\/|https?:\/\/)\S*(?<![,;|])\s+(?:[^\s=/]+=\S*\s+)*(?:\/|https?:\/\/)\S*(?:\s+\d{3}!?)?(?:\s+\w+=\S+)*(?:\s+#.*)?$/i;

export const netlifyFormat: TextFormat = {
  id: 'netlify',
  label: 'Netlify _redirects',
  recognizes(start) {
    const lines = meaningfulLines(start);
    const shaped = lines.filter((line) => LINE_SHAPE.test(line));
    // One tab between cells is a table, whose `*` and `:` are literal, unless a line proves otherwise.
    const spaced = shaped.filter((line) => !/^\S+ *\t *\S/.test(line));
    const isProven = shaped.some((line) => /\*\s.*:splat|\s\d{3}!/.test(line));
    return shaped.length * 2 >= lines.length && (isProven || spaced.length * 2 > shaped.length);
  },
  read: (text) => inFirstMatchOrder(statementsOf(text)),
};

function* statementsOf(file: string): Iterable<Statement> {
  for (const [index, raw] of file.split(/\r\n?|\n/).entries()) {
    const text = raw.trim();
    if (text === '' || text.startsWith('#')) continue;
    yield { line: index + 1, text, translate: (warn) => [netlifyRule(parseLine(text), warn)] };
  }
}

function parseLine(text: string): NetlifyRedirect {
  const [from = '', ...words] = text.replace(/\s#.*/s, '').trim().split(/\s+/);
  const targetAt = words.findIndex((word) => ADDRESS.test(word) || !word.includes('='));
  const to = words[targetAt];
  if (to === undefined || /^\d{3}!?$/.test(to)) {
    throw new Unsupported('This line has no target. Write it as: /old /new 301');
  }
  const after = words.slice(targetAt + 1);
  const [, status, force] = /^(\d{3})(!)?$/.exec(after[0] ?? '') ?? [];
  const conditions = after.slice(status === undefined ? 0 : 1);
  const stray = conditions.find((word) => !word.includes('='));
  if (stray !== undefined) {
    throw new Unsupported(`"${stray}" is not a status. Write a space in an address as %20.`);
  }
  return {
    from,
    to,
    status: Number(status ?? 301),
    force: force !== undefined,
    query: words.slice(0, targetAt).map(splitPair),
    conditions: conditions.map((word) => splitPair(word)[0]),
  };
}

function splitPair(word: string): [string, string] {
  const at = word.indexOf('=');
  return [word.slice(0, at), word.slice(at + 1)];
}
