import { parseQuery } from '@/lib/base/query-string';
import { decode, decodeParameter, splitAt, trimSlashes } from '@/lib/base/url-text';
import {
  isAcceptable,
  omissiblePlaceholder,
  parsePattern,
  type PatternToken,
  type Placeholder,
} from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { Unsupported } from '../common/unsupported';
import { PATH, anyOf, inCase, openGroup, rawExpression, spell, type Field } from './raw-expression';
import { field, parameter } from './request-line';

/** A source as an expression over the request line. */
export interface SourceExpression {
  expression: string;
  /** The names of the parameters that the source accounts for. */
  consumed: string[];
}

export const PARAMETER: Field = { stops: '& ', start: '(?<==)', end: '(?=&)', encoding: 'query' };

export function sourceExpression(rule: Redirect, tracking: readonly string[]): SourceExpression {
  const { source, match, caseSensitive, strictSlash, matchQuery } = rule;
  const anyForm = strictSlash ? '^' : '^(?:\\S* ){0,2}?';
  if (match === 'pattern') {
    const { segments, query } = parsePattern(source);
    const wanted = query.map(({ name, value }) => wantedByPattern(rule, name, value));
    const path = `${anyForm}${inCase(patternPath(rule, segments), caseSensitive)}(?= )`;
    return withParameters(rule, path, wanted, tracking);
  }
  if (match === 'regex' || match === 'contains') {
    const within = matchQuery ? { ...PATH, start: '(?<= uri=)' } : PATH;
    const options = { hasCaptures: true, seesQuery: matchQuery };
    const written = match === 'regex' ? source : `(?:${source.replace(/[^\w%]/gu, '\\$&')})`;
    const body = `${openGroup('0')}${rawExpression(written, within, caseSensitive, options)})`;
    // A look-ahead, so that the tests that follow can read the `uri` field too.
    const expression = matchQuery ? `^${field('uri', `\\S*?${body}`)}` : `${anyForm}\\S*?${body}`;
    return { expression, consumed: [] };
  }

  const [path, query] = splitAt(source, '?');
  const wanted = parseQuery(query).map(({ name, value }) => ({
    name,
    value: value === '' ? '=?' : `=${spell(value, PARAMETER, caseSensitive)}`,
  }));
  const spelled = (text: string): string => inCase(spell(text, PATH, caseSensitive), caseSensitive);
  const folder = spelled(trimSlashes(decode(path)));
  if (match === 'exact') {
    const whole = strictSlash ? `^${spelled(decode(path))}(?= )` : `^${folder}/*(?= )`;
    return withParameters(rule, whole, wanted, tracking);
  }
  const rest = `${openGroup('1')}/${openGroup('after slash')}\\S*))`;
  const below = `^${folder}${rest}${strictSlash && path.endsWith('/') ? '' : '?'}(?= )`;
  return { ...withParameters(rule, below, wanted, tracking), consumed: [] };
}

interface Wanted {
  name: string;
  /** An expression for all that follows the name. */
  value: string;
  mayBeMissing?: boolean;
}

/** The query must hold the wanted parameters, in any order, and beside them only tracking. */
function withParameters(
  { matchQuery, caseSensitive }: Redirect,
  path: string,
  wanted: readonly Wanted[],
  tracking: readonly string[],
): SourceExpression {
  if (!matchQuery) return { expression: path, consumed: [] };
  const consumed = wanted.map(({ name }) => name);
  if (new Set(consumed).size < consumed.length) {
    throw new Unsupported('Its source names a parameter twice.');
  }
  const nameOf = (name: string): string =>
    inCase(spell(name, PARAMETER, caseSensitive), caseSensitive);
  const present = wanted.map(({ name, value, mayBeMissing }) => {
    const test = parameter(nameOf(name) + inCase(value, caseSensitive));
    return mayBeMissing ? `(?:${test}|(?!${parameter(`${nameOf(name)}(?:=[^& ]*)?`)}))` : test;
  });
  const ignored = tracking.map((name) => {
    const start = inCase(spell(name.replace(/\*$/, ''), PARAMETER, false), false);
    return name.endsWith('*') ? `${start}[^&= ]*` : start;
  });
  // The look-ahead refuses a second parameter of the same name.
  const once = consumed.map((name) => `${nameOf(name)}(?!\\S*&${nameOf(name)}[=&])`);
  const allowed = field('query', `(?:(?:${[...once, ...ignored, ''].join('|')})(?:=[^& ]*)?&)* `);
  return { expression: path + present.join('') + allowed, consumed };
}

function wantedByPattern(rule: Redirect, name: string, value: PatternToken[]): Wanted {
  const omissible = omissiblePlaceholder(value);
  const parts = value.map((token) => tokenExpression(rule, token, PARAMETER));
  return {
    name: decodeParameter(name),
    value: value.length === 0 ? '=?' : `=${parts.join('')}`,
    mayBeMissing: omissible !== null && isAcceptable(rule, omissible, null, 'query'),
  };
}

function patternPath(rule: Redirect, segments: readonly PatternToken[][]): string {
  const parts = segments.map((tokens) => {
    const omissible = omissiblePlaceholder(tokens);
    if (!omissible) return `/${tokens.map((token) => tokenExpression(rule, token, PATH)).join('')}`;
    const withSlash = `${openGroup(`/${omissible.name}`)}/${valueGroup(rule, omissible, PATH)})`;
    return withSlash + (isAcceptable(rule, omissible, null, 'path') ? '?' : '');
  });
  // With all of its placeholders missing, the path is still a slash.
  const mayBeEmpty = parts.every(
    (part, at) => omissiblePlaceholder(segments[at] ?? []) && part.endsWith('?'),
  );
  return mayBeEmpty ? `(?:${parts.join('')}|/)` : parts.join('');
}

function tokenExpression(rule: Redirect, token: PatternToken, within: Field): string {
  if (token.type !== 'text') {
    return valueGroup(rule, token, within) + (token.type === 'optional' ? '?' : '');
  }
  const text = within === PATH ? decode(token.text) : decodeParameter(token.text);
  return spell(text, within, rule.caseSensitive);
}

function valueGroup(rule: Redirect, { name, type }: Placeholder, within: Field): string {
  const stops = within === PATH && type !== 'rest' ? '/ ' : within.stops;
  const value = { ...within, stops, start: '', end: '' };
  const pattern = rule.requirements.find((requirement) => requirement.name === name)?.pattern;
  const body = pattern
    ? (type === 'rest' ? '' : `(?=${anyOf(value)})`) +
      rawExpression(pattern, value, rule.caseSensitive)
    : anyOf(value) + (type === 'rest' ? '*' : '+');
  return `${openGroup(name)}${body})`;
}
