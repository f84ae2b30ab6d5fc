import { replaceValues, type Condition } from '@/lib/core/engine';
import { parseDelimitedExpression } from '@/lib/core/engine/analysis';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import {
  branchesOf,
  captureName,
  closeOf,
  joinTokens,
  literalOf,
  tokenize,
  type Token,
} from '../common/expression-tokens';
import { plainest } from './plain-rule';

/** All of a rule but how it matches the path. */
export type Answer = Omit<RuleInput, 'source' | 'match'>;

/** The rule for a server's expression over the decoded path. */
export function expressionRule(expression: string, answer: Answer): RuleInput {
  const withoutFlag = expression.replace(/^(\^?)\(\?i\)/, '$1');
  const caseSensitive = withoutFlag === expression && (answer.caseSensitive ?? true);
  const { tokens, exception } = liftLookAhead(tokenize(withCharacters(withoutFlag)));
  const groups = tokens.filter((token) => captureName(token) !== null).length;
  const conditions = [...(answer.conditions ?? [])];
  if (exception !== undefined) conditions.push(pathException(exception, caseSensitive));

  const rule: RuleInput = {
    matchQuery: false,
    strictSlash: true,
    ...answer,
    match: 'regex',
    source: joinTokens(tokens),
    target:
      answer.target &&
      replaceValues(answer.target, ({ name, written }) => (Number(name) > groups ? '' : written)),
    caseSensitive,
    conditions,
  };
  const plain = rule.matchQuery ? rule : plainest(rule);
  if (plain.match !== 'regex') return plain;
  // To the server, which sees the decoded path, `%20` is those three characters.
  const source = tokens.map(({ text }) => (/^\\?%$/.test(text) ? '%25' : text)).join('');
  const looksDelimited = parseDelimitedExpression(source).body !== source;
  return { ...plain, source: looksDelimited ? `(?:${source})` : source };
}

/** Keeps a rule away from the paths that an expression matches. */
export function pathException(expression: string, caseSensitive: boolean): Condition {
  return { on: 'path', value: expression, regex: true, caseSensitive, negate: true };
}

/** The hosts that an expression such as `^(www\.)?example\.com$` names, or null if it is wider. */
export function hostsOf(expression: string): string[] | null {
  const [, www, rest = ''] = /^\^?(\((?:\?:)?www\\?\.\)\?)?(.*?)\$?$/s.exec(expression) ?? [];
  const tokens = tokenize(rest);
  if (!tokens.every((token) => token.type === 'literal' || token.text === '.')) return null;
  const host = tokens.map(literalOf).join('').toLowerCase();
  if (!expression.startsWith('^') || !/^[\w-]+(?:\.[\w-]+)+(?::\d+)?$/.test(host)) return null;
  return www ? [host, `www.${host}`] : [host];
}

/** Servers match bytes, where Waypost matches characters: `\xC3\xA9` is `é`. */
function withCharacters(expression: string): string {
  return expression.replace(/(?:\\x[89a-f][\da-f]){2,}/gi, (bytes) => {
    try {
      return decodeURIComponent(bytes.replace(/\\x/gi, '%'));
    } catch {
      return bytes;
    }
  });
}

/**
 * Waypost's expressions have no look-ahead. One that follows only fixed text, as in
 * `^/docs/(?!api)(.*)`, says the same as a negated condition on the path.
 */
function liftLookAhead(tokens: Token[]): { tokens: Token[]; exception?: string } {
  const open = tokens.findIndex((token) => token.text === '(?!');
  const close = open === -1 ? -1 : closeOf(tokens, open);
  if (close === -1 || tokens[0]?.type !== 'start' || branchesOf(tokens).length > 1) {
    return { tokens };
  }
  const before = tokens.slice(1, open);
  const isAlwaysPassed = (token: Token, at: number): boolean => {
    if (captureName(token) === null && token.text !== '(?:') return token.type === 'literal';
    const end = closeOf(tokens, at + 1);
    const hasOneBranch = branchesOf(tokens.slice(at + 2, end)).length === 1;
    return hasOneBranch && tokens[end + 1]?.type !== 'repeat';
  };
  if (!before.every(isAlwaysPassed)) return { tokens };

  const start = joinTokens(before.filter((token) => token.type === 'literal'));
  const inside = tokens.slice(open + 1, close);
  // The groups inside still count, so that later ones keep their numbers.
  const emptyGroups = '()'.repeat(inside.filter((token) => captureName(token) !== null).length);
  return {
    tokens: [...tokens.slice(0, open), ...tokenize(emptyGroups), ...tokens.slice(close + 1)],
    exception: `^${start}(?:${joinTokens(inside)})`,
  };
}
