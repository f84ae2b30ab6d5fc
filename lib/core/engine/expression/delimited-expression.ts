export interface DelimitedExpression {
  /** The expression without its delimiters. */
  body: string;
  /** The letters after the closing delimiter. Empty for a bare expression. */
  flags: string;
}

const DELIMITED = /^([/#~@!%`])(.+)\1([imsuxADU]*)$/s;

/** Reads `#^/p/(\d+)$#i` as PHP writes it, and anything else as a bare expression. */
export function parseDelimitedExpression(text: string): DelimitedExpression {
  const [, delimiter, body = '', flags = ''] = DELIMITED.exec(text) ?? [];
  return delimiter !== undefined && isDelimiter(delimiter, body)
    ? { body, flags }
    : { body: text, flags: '' };
}

function isDelimiter(delimiter: string, body: string): boolean {
  const unescaped = body.replace(/\\./gs, '_');
  if (unescaped.endsWith('\\')) return false;
  if (unescaped.startsWith('^') || unescaped.endsWith('$')) return true;
  if (unescaped.includes(delimiter)) return false;
  // `/blog/` is far more often a path than the expression `blog`.
  return delimiter !== '/' || body.includes('/');
}
