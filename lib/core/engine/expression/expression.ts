import { RE2JS } from 're2js';
import { memoizeText } from '@/lib/base/memoize';
import { decode, seal } from '@/lib/base/url-text';
import { parseDelimitedExpression } from './delimited-expression';
import { MAX_PROGRAM_SIZE, isFarTooLarge } from './expression-size';
import { CHARACTER_CLASS } from './expression-tree';

/** A compiled expression takes some 30 kB, so only so many are kept, however many rules there are. */
const MAX_COMPILED = 10_000;
const QUOTED = /\\Q.*?(?:\\E|$)/su;
/** The parts of an expression in which characters lose their usual meaning. */
export const ESCAPED_PART = new RegExp(`${QUOTED.source}|\\\\.|${CHARACTER_CLASS.source}`, 'gsu');
const PERCENT_ESCAPES = new RegExp(`${ESCAPED_PART.source}|((?:%[\\da-fA-F]{2})+)`, 'gsu');

/** An expression as an editor wrote it, bare or delimited, in plain RE2 syntax. */
export function toRe2(text: string, caseSensitive: boolean): string {
  const { body, flags } = parseDelimitedExpression(text);
  const inline = new Set(flags.replace(/[^imsU]/g, '') + (caseSensitive ? '' : 'i'));
  const anchored = flags.includes('A') ? `^(?:${body})` : body;
  return inline.size === 0 ? anchored : `(?${[...inline].join('')})${anchored}`;
}

/** The same for an expression that sees decoded text: `%20` in it stands for a space. */
export function toUrlRe2(text: string, caseSensitive: boolean): string {
  return toRe2(text, caseSensitive)
    .normalize()
    .replace(PERCENT_ESCAPES, (part, escapes?: string) =>
      escapes === undefined ? part : Array.from(decode(escapes), escapedCharacter).join(''),
    );
}

/** An expression that matches just this text. */
export function quote(text: string): string {
  return text.replace(/[^\w/]/gu, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`);
}

/** Null if the expression is invalid or too large. Ask again at each use: do not keep the result. */
export const compile = memoizeText(MAX_COMPILED, (re2): RE2JS | null => {
  if (isFarTooLarge(re2)) return null;
  try {
    const expression = RE2JS.compile(re2);
    return expression.programSize() > MAX_PROGRAM_SIZE ? null : expression;
  } catch {
    return null;
  }
});

/** These two are sealed only where they could be mistaken for the structure of a query. */
function escapedCharacter(character: string): string {
  return '?&'.includes(character) ? `[${quote(character + seal(character))}]` : quote(character);
}
