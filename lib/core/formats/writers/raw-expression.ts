import { decode, escapeCharacter } from '@/lib/base/url-text';
import { parseDelimitedExpression } from '@/lib/core/engine/analysis';
import { captureName, escapeExpression, literalOf, tokenize } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';

/**
 * A stretch of the text that a server's expression looks at. URLs are matched as they were sent,
 * still encoded: a decoded capture could carry a line break or a `?` into the Location header.
 */
export interface Field {
  /** The characters that end it. */
  stops: string;
  /** What `^` and `$` become. */
  start: string;
  end: string;
  encoding: 'path' | 'query' | 'none';
}

export const PATH: Field = { stops: ' ', start: '(?<![^ ])', end: '(?= )', encoding: 'path' };
export const HEADER: Field = { stops: '', start: '^', end: '$', encoding: 'none' };

/** Opens a group that `numberGroups` will number, or turn into one that captures nothing. */
export function openGroup(...names: string[]): string {
  return `(\0${names.join()}\0`;
}

/** A group's own text, in an expression that goes through `numberGroups`. */
export function sameAsGroup(name: string): string {
  return `\0=${name}\0`;
}

/** nginx and Apache know nine captures, so only the groups that are used get a number. */
export function numberGroups(
  expression: string,
  used: ReadonlySet<string>,
): { expression: string; numbers: Map<string, number> } {
  const numbers = new Map<string, number>();
  let count = 0;
  const numbered = expression.replace(/\0(=?)([^\0]*)\0/g, (_, isReference, list: string) => {
    const number = numbers.get(list);
    if (isReference) return number === undefined ? '' : `(?(${number})\\g{${number}})`;
    const names = list.split(',').filter((name) => used.has(name));
    if (names.length === 0) return '?:';
    count++;
    for (const name of names) numbers.set(name, count);
    return '';
  });
  if (count > 9) throw new Unsupported('It needs more than the nine captures that the server has.');
  return { expression: numbered, numbers };
}

/** Any one character of a field. */
export function anyOf({ stops }: Field): string {
  return stops === ' ' ? '\\S' : stops === '' ? '.' : `[^${stops}]`;
}

export function inCase(expression: string, caseSensitive: boolean): string {
  return caseSensitive ? expression : `(?i:${expression})`;
}

/** Matches decoded text in each spelling that browsers send. */
export function spell(text: string, field: Field, caseSensitive: boolean): string {
  return text.replace(/[^\w/-]/gu, (character) => {
    if (character === '.') return '\\.';
    const isAscii = character <= '~';
    const bare = character === '"' ? '\\x22' : escapeExpression(character);
    if (field.encoding === 'none') {
      if (!isAscii) throw new Unsupported('A condition holds a character that is not ASCII.');
      return bare;
    }
    const cases = caseSensitive ? [] : [character.toLowerCase(), character.toUpperCase()];
    const letters = new Set([character, ...cases.filter((c) => c.length === character.length)]);
    const spellings = [...letters].map(escapeCharacter);
    const structural = field.encoding === 'path' ? /[ ?#%\\]/ : /[ &+#%]/;
    if (isAscii && !structural.test(character)) spellings.push(bare);
    if (character === '%') spellings.push('%(?![\\da-f]{2})');
    if (character === ' ' && field.encoding === 'query') spellings.push('\\+');
    return `(?i:${spellings.join('|')})`;
  });
}

/** An editor's expression as PCRE that stays within a field. */
export function rawExpression(
  written: string,
  field: Field,
  caseSensitive: boolean,
  { hasCaptures = false, seesQuery = false } = {},
): string {
  const { body, flags } = parseDelimitedExpression(written);
  if (/[xUA]/.test(flags)) refuse(`the flags ${flags}`);
  const isStrict = caseSensitive && !flags.includes('i');
  const hasCaseFlag = /\(\?[a-z]*i/.test(body);
  const tokens = tokenize(field.encoding === 'none' ? body : withDecodedEscapes(body));
  let groups = 0;

  const parts = tokens.map((token, at) => {
    const name = captureName(token);
    if (name !== null) return hasCaptures ? openGroup(String(++groups), name) : '(?:';
    switch (token.type) {
      case 'literal': {
        const character = literalOf(token);
        if (seesQuery && '?&+'.includes(character)) return escapeExpression(character);
        if (character === '/' && field.stops.includes('/')) return '(?!)';
        return spell(character, field, isStrict && !hasCaseFlag);
      }
      case 'set':
        return rawSet(token.text, field);
      case 'start':
      case 'end':
        return field[token.type];
      case 'repeat':
        if (/\d{3}/.test(token.text)) refuse(token.text);
        if (/^(?:[$^]|\\[AzbB]|\(\?\w*\))$/.test(tokens[at - 1]?.text ?? '')) refuse(token.text);
        return token.text;
      default:
        return token.text;
    }
  });
  return `(?${isStrict ? '' : 'i'}:${parts.join('')})`;
}

/** To Waypost, `%20` in an expression is a space. */
function withDecodedEscapes(body: string): string {
  return body
    .normalize()
    .replace(/(?:%[\da-f]{2})+/gi, (escapes) => escapeExpression(decode(escapes)));
}

function rawSet(text: string, field: Field): string {
  if (text === '.') return anyOf(field);
  if (/^\\[dwbB]$/.test(text)) return text;
  const isEncoded = field.encoding !== 'none';
  const unportable = isEncoded
    ? /[^!-~]|\\[^\Wdw_]|\[:(?!alpha|alnum|digit|lower|upper|word|xdigit)/
    : /[^ -~]|\\[^\WdDwWsS_]/;
  if (!/^\\[DWS]$/.test(text) && (unportable.test(text) || /^\[([:.=]).*\1\]$/.test(text))) {
    refuse(text);
  }
  // PCRE refuses the hyphen of `[\w-.]`, and Apache would end its argument at a quote.
  const set = text.replace(/(\\[dwsDWS]|:\])-/g, '$1\\-').replace(/\\?"/g, '\\x22');
  if (field.stops === '') return set;
  return /^\[\^[\w/\\]/.test(set)
    ? `[^${field.stops}${set.slice(2)}`
    : `(?:(?![${field.stops}])${set})`;
}

function refuse(part: string): never {
  throw new Unsupported(`The server would read ${part} in its expression otherwise.`);
}
