export interface Token {
  /** `set` is any other atom: a class, a dot, or an escape such as `\d`. */
  type: 'literal' | 'set' | 'open' | 'close' | 'or' | 'start' | 'end' | 'repeat' | 'flags';
  text: string;
}

const TOKEN = new RegExp(
  [
    String.raw`\\[pPx]\{[^{}]*\}|\\x[\da-fA-F]{2}|\\[pP]\w|\\.`,
    String.raw`\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]?`,
    String.raw`\(\?[a-zA-Z-]+\)|\(\?(?:P?<\w+>|<?[=!]|[a-zA-Z-]*:|>)`,
    String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|.`,
  ].join('|'),
  'gsu',
);

const SIGNS: Record<string, Token['type']> = {
  ')': 'close',
  '|': 'or',
  '^': 'start',
  '\\A': 'start',
  $: 'end',
  '\\z': 'end',
  '.': 'set',
};

/** Splits the syntax that PCRE, RE2 and JavaScript share. It does not judge whether it is valid. */
export function tokenize(expression: string): Token[] {
  return (expression.match(TOKEN) ?? []).map((text) => ({ type: typeOf(text), text }));
}

function typeOf(text: string): Token['type'] {
  if (text.startsWith('(')) return text.endsWith(')') ? 'flags' : 'open';
  if (/^(?:[*+?]|\{\d)/.test(text)) return 'repeat';
  return SIGNS[text] ?? (/^(?:\[|\\[a-zA-Z\d])/.test(text) ? 'set' : 'literal');
}

export function joinTokens(tokens: readonly Token[]): string {
  return tokens.map((token) => token.text).join('');
}

export function escapeExpression(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The character that a `literal` token stands for. */
export function literalOf(token: Token): string {
  return token.text.replace(/^\\(?=.)/su, '');
}

/** The name of a capturing group, '' if it has none, and null for any other token. */
export function captureName(token: Token): string | null {
  return token.text === '(' ? '' : (/^\(\?P?<(\w+)>$/.exec(token.text)?.[1] ?? null);
}

/** Where the group that opens at `open` closes, or -1. */
export function closeOf(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    if (tokens[at]?.type === 'open') depth++;
    else if (tokens[at]?.type === 'close' && --depth === 0) return at;
  }
  return -1;
}

/** The alternatives of the outermost level: `a|(b|c)` has two. */
export function branchesOf(tokens: readonly Token[]): Token[][] {
  const branches: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.type === 'open') depth++;
    if (token.type === 'close') depth--;
    if (token.type === 'or' && depth === 0) branches.push([]);
    else branches.at(-1)?.push(token);
  }
  return branches;
}

/** The text that every match of an anchored expression starts with. */
export function literalStart(expression: string): string {
  const tokens = tokenize(expression);
  if (tokens[0]?.type !== 'start' || branchesOf(tokens).length > 1) return '';
  const end = tokens.findIndex(
    (token, at) => at > 0 && (token.type !== 'literal' || tokens[at + 1]?.type === 'repeat'),
  );
  return tokens
    .slice(1, end === -1 ? undefined : end)
    .map(literalOf)
    .join('');
}

/** The same matches and groups, but `$0` is the whole text. */
export function coverWholeText(expression: string): string {
  return branchesOf(tokenize(expression))
    .map((branch) => {
      const start = branch[0]?.type === 'start' ? '' : '^.*?';
      return start + joinTokens(branch) + (branch.at(-1)?.type === 'end' ? '' : '.*$');
    })
    .join('|');
}
