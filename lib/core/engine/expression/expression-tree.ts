/** Enough of an expression's structure to find its literal text and to write examples of it. */
export type ExpressionNode =
  | { type: 'character'; character: string }
  | { type: 'set'; source: string }
  /** `names` are the number and the name by which it captures. */
  | { type: 'group'; choices: ExpressionNode[][]; names: string[] }
  | { type: 'repeat'; node: ExpressionNode; min: number; max: number }
  | { type: 'start' | 'end' | 'boundary' };

export const CHARACTER_CLASS = /\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]\\])*\]/su;
const TOKEN = new RegExp(
  [
    /\\Q.*?(?:\\E|$)/su,
    /\\[xpP]\{[^}]*\}|\\x..|\\[pP].|\\[0-7]{1,3}|\\./su,
    CHARACTER_CLASS,
    /\(\?[a-zA-Z-]*[:)]|\(\?P?<\w+>/su,
    /(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??/su,
    /./su,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gsu',
);
const MAX_DEPTH = 100;

/** Reads valid RE2 syntax. What it makes of other text does not matter: that never matches. */
export function parseExpression(re2: string): ExpressionNode {
  return readGroup((re2.match(TOKEN) ?? []).reverse(), 0, { count: 0 });
}

/** Takes tokens off the end of the list, up to the group's closing bracket. */
function readGroup(
  tokens: string[],
  depth: number,
  captures: { count: number },
  opening = '(?:',
): ExpressionNode {
  const name = /<(\w+)>/.exec(opening)?.slice(1) ?? [];
  const names = opening === '(' || name.length > 0 ? [String(++captures.count), ...name] : [];
  if (depth > MAX_DEPTH) throw new RangeError('The expression nests too deeply.');
  let sequence: ExpressionNode[] = [];
  const choices = [sequence];
  for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
    if (token === '|') choices.push((sequence = []));
    else if (token.startsWith('(')) {
      const onlySetsFlags = token.endsWith(')');
      if (!onlySetsFlags) sequence.push(readGroup(tokens, depth + 1, captures, token));
    } else if (/^[*+?]|^\{\d/.test(token)) {
      const node = sequence.pop();
      if (node) sequence.push({ type: 'repeat', node, ...repeatBounds(token) });
    } else sequence.push(...readAtoms(token));
  }
  return { type: 'group', choices, names };
}

function repeatBounds(token: string): { min: number; max: number } {
  if (token.startsWith('*')) return { min: 0, max: Infinity };
  if (token.startsWith('+')) return { min: 1, max: Infinity };
  if (token.startsWith('?')) return { min: 0, max: 1 };
  const [min = '', max = min] = token.replace(/[{}?]/g, '').split(',');
  return { min: Number(min), max: max === '' ? Infinity : Number(max) };
}

function readAtoms(token: string): ExpressionNode[] {
  if (token === '^' || token === '\\A') return [{ type: 'start' }];
  if (token === '$' || token === '\\z') return [{ type: 'end' }];
  if (token === '\\b' || token === '\\B') return [{ type: 'boundary' }];
  if (token.startsWith('\\Q')) return characters(token.slice(2).replace(/\\E$/, ''));
  if (token.startsWith('\\x')) {
    return characters(String.fromCodePoint(parseInt(token.replace(/[\\x{}]/g, ''), 16)));
  }
  if (/^(?:\.|\[|\\[a-zA-Z\d])/.test(token)) return [{ type: 'set', source: token }];
  return characters(token.replace(/^\\/, ''));
}

function characters(text: string): ExpressionNode[] {
  return Array.from(text, (character) => ({ type: 'character', character }));
}
