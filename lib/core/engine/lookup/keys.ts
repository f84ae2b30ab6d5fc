import { replaceInvisible } from '@/lib/base/invisible';
import { inCase, parseQuery, queryKey } from '@/lib/base/query-string';
import { decode, decodeParameter, splitAt, trimSlashes, unseal } from '@/lib/base/url-text';
import { parsePattern, type PatternToken } from '../rule/pattern';
import type { Condition, RuleFields } from '../rule/rule';
import { splitOrigin } from '../url/address';
import { isRestrictedKey } from '../url/restricted';
import { outlineOf, sourceKey } from './outline';

export interface RequiredLiteral {
  text: string;
  at: 'whole' | 'start' | 'anywhere';
}

/** Decoded, these would change the URL's meaning, or could not be told from other text. */
const UNREADABLE = /[%/?#&=+\\\p{C}\p{Zl}\p{Zp}]/u;

/**
 * The path as compared at its loosest: decoded, case folded, without trailing slashes or query.
 * The root is empty. `%25`, `%2F` and bytes that are not text stay escaped, so it can be stored.
 * In a bare path, as in an exact source, `#` is an ordinary character.
 */
export function pathKey(urlOrPath: string): string {
  const [origin, rest] = splitOrigin(urlOrPath);
  return unseal(sourceKey(origin === '' ? rest : splitAt(rest, '#')[0]));
}

/** Text that the `pathKey` of every matching request equals, starts with or contains. */
export function requiredLiteral(fields: RuleFields): RequiredLiteral {
  const { start, isWhole, inPath } = outlineOf(fields);
  if (isWhole) return { text: unseal(start), at: 'whole' };
  if (start !== '') return { text: unseal(start), at: 'start' };
  const longest = inPath.reduce((best, text) => (text.length > best.length ? text : best), '');
  return { text: unseal(longest), at: 'anywhere' };
}

/** Equal for two rules that, if both are enabled, are duplicates. */
export function duplicateKey(fields: RuleFields): string {
  return JSON.stringify([
    fields.host,
    fields.match,
    comparableSource(fields),
    [fields.matchQuery, fields.caseSensitive, fields.strictSlash].map(Number).join(''),
    fields.conditions.map(comparableCondition).sort(),
    fields.priority,
    fields.startsAt && Date.parse(fields.startsAt),
    fields.endsAt && Date.parse(fields.endsAt),
  ]);
}

/** Whether a path fits one of the restricted globs, whatever its case, encoding or final slash. */
export function isRestricted(path: string, globs: readonly string[]): boolean {
  return globs.length > 0 && isRestrictedKey(sourceKey(splitOrigin(path)[1]), globs);
}

/** A URL for people to read and search: percent-decoded wherever that loses nothing. */
export function readableUrl(text: string): string {
  const decoded = text.replace(
    /%[c-f][\da-f](?:%[89ab][\da-f])+|%[2-7][\da-f]/gi,
    (escape, at: number) => {
      const followsLonePercent = /%[\da-f]?$/i.test(text.slice(Math.max(0, at - 2), at));
      try {
        const character = decodeURIComponent(escape);
        return followsLonePercent || UNREADABLE.test(character) ? escape : character;
      } catch {
        return escape;
      }
    },
  );
  // Input loses these unless they are encoded.
  return replaceInvisible(decoded, encodeURIComponent);
}

function comparableSource(fields: RuleFields): unknown {
  const { source, match, caseSensitive, matchQuery } = fields;
  if (match === 'regex') return source;
  if (match === 'contains') return inCase(decode(source), caseSensitive);
  if (match === 'pattern') return comparablePattern(fields);
  const [path, query] = splitAt(source, '?');
  return [
    inCase(inSlash(decode(path), fields), caseSensitive),
    matchQuery ? queryKey(parseQuery(query), caseSensitive) : '',
  ];
}

/** The names of placeholders make no difference to what matches. Their requirements do. */
function comparablePattern(fields: RuleFields): unknown {
  const spell = (tokens: readonly PatternToken[], decodeText: (raw: string) => string): string =>
    tokens
      .map((token) => {
        if (token.type === 'text') return inCase(decodeText(token.text), fields.caseSensitive);
        const requirement = fields.requirements.find(({ name }) => name === token.name);
        return `\n${token.type}:${requirement?.pattern ?? ''}\n`;
      })
      .join('');
  const { path, query } = parsePattern(fields.source);
  const parameters = (fields.matchQuery ? query : []).map(
    ({ name, value }) =>
      `${inCase(decodeParameter(name), fields.caseSensitive)}\t${spell(value, decodeParameter)}`,
  );
  return [inSlash(spell(path, decode), fields), parameters.sort()];
}

function inSlash(path: string, { strictSlash }: RuleFields): string {
  return strictSlash ? path : trimSlashes(path);
}

function comparableCondition(condition: Condition): string {
  const { on, name, value, regex, caseSensitive = false, negate } = condition;
  return JSON.stringify([
    on,
    inCase(name ?? '', on !== 'header'),
    inCase(value ?? '', regex || caseSensitive),
    [regex, caseSensitive, negate].map(Boolean),
  ]);
}
