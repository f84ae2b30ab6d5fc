import { parseTarget, replaceValues, type Requirement } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import {
  captureName,
  closeOf,
  joinTokens,
  literalOf,
  tokenize,
  type Token,
} from '../common/expression-tokens';
import { literalSource } from './literal-text';

/** A stretch of an expression that has a plain counterpart. `references` are how a target names it. */
type Piece =
  | { type: 'text'; text: string }
  | { type: 'segment' | 'rest' | 'subpath'; references: string[]; name?: string; digits?: string };

type Plain = Pick<RuleInput, 'match' | 'source' | 'target' | 'strictSlash' | 'requirements'>;

const DIGITS = /^(?:\\d|\[0-9\])(?:\+|\{[1-9]\d?\})$/;

/**
 * Editors do not know expressions, so a `regex` rule becomes the plainest kind that gives the same
 * answers, if there is one. An unescaped dot matches any character, and so stays an expression.
 */
export function plainest(rule: RuleInput): RuleInput {
  const tokens = tokenize(rule.source);
  if (tokens.length > 0 && tokens.every((token) => token.type === 'literal')) {
    const source = literalSource(tokens.map(literalOf).join(''));
    return valuesOf(rule).length > 0 ? rule : { ...rule, match: 'contains', source };
  }
  if (tokens[0]?.type !== 'start') return rule;

  const isClosed = tokens.at(-1)?.type === 'end';
  const hasOptionalSlash = isClosed && joinTokens(tokens.slice(-3, -1)) === '/?';
  const pieces = piecesOf(tokens.slice(1, hasOptionalSlash ? -3 : isClosed ? -1 : undefined));
  if (pieces === null) return rule;
  const takesRest = ['rest', 'subpath'].includes(pieces.at(-1)?.type ?? '');
  if (!isClosed && !takesRest) pieces.push({ type: 'rest', references: [] });
  if (takesRest && (hasOptionalSlash || (!isClosed && pieces.at(-1)?.type === 'subpath'))) {
    return rule;
  }

  const plain = asPrefix(pieces, rule) ?? asPattern(pieces, rule, hasOptionalSlash);
  return plain === null ? rule : { ...rule, ...plain };
}

function piecesOf(tokens: readonly Token[]): Piece[] | null {
  const pieces: Piece[] = [];
  let groups = 0;
  for (let at = 0, token = tokens[0]; token !== undefined; token = tokens[++at]) {
    const last = pieces.at(-1);
    if (token.type === 'literal' && tokens[at + 1]?.type !== 'repeat') {
      if (last?.type === 'text') last.text += literalOf(token);
      else pieces.push({ type: 'text', text: literalOf(token) });
      continue;
    }
    const name = captureName(token);
    let end = name === null ? at + 1 : closeOf(tokens, at);
    if (end === -1) return null;
    const body = joinTokens(name === null ? tokens.slice(at, end + 1) : tokens.slice(at + 1, end));
    const references = name === null ? [] : [String(++groups), ...(name ? [name] : [])];
    const capture = { references, name: name || undefined };

    if (body === '.*') pieces.push({ type: 'rest', ...capture });
    else if (body === '[^/]+') pieces.push({ type: 'segment', ...capture });
    else if (DIGITS.test(body)) pieces.push({ type: 'segment', ...capture, digits: body });
    else if (body === '/.*' && tokens[++end]?.text === '?') {
      pieces.push({ type: 'subpath', ...capture });
    } else return null;
    at = end;
  }
  return pieces;
}

function asPrefix([first, second, ...more]: Piece[], rule: RuleInput): Plain | null {
  if (first?.type !== 'text' || second?.type !== 'subpath' || more.length > 0) return null;
  if (!/^\/.*[^/]$/s.test(first.text) || valuesOf(rule).includes('0')) return null;
  const names = new Map(second.references.map((reference) => [reference, '$1']));
  return { match: 'prefix', source: literalSource(first.text), target: rename(rule, names) };
}

function asPattern(pieces: Piece[], rule: RuleInput, hasOptionalSlash: boolean): Plain | null {
  const names = new Map<string, string>();
  const requirements: Requirement[] = [];
  let source = '';
  let wholePath = '';
  for (const [at, piece] of pieces.entries()) {
    const next = pieces[at + 1];
    if (piece.type === 'text') {
      source += literalSource(piece.text);
      wholePath += literalSource(piece.text).replaceAll('$', '%24');
      continue;
    }
    const isWholeSegment =
      source.endsWith('/') && (!next || (next.type === 'text' && next.text.startsWith('/')));
    if (piece.type === 'segment' ? !isWholeSegment : piece.type !== 'rest' || next) return null;
    // `/a/{rest*}` also matches `/a`, which `^/a/(.*)` does not.
    if (piece.type === 'rest' && isWholeSegment && source !== '/') return null;
    const name = piece.name ?? (piece.type === 'rest' ? 'rest' : `part${(at + 1) / 2}`);
    source += piece.type === 'rest' ? `{${name}*}` : `{${name}}`;
    wholePath += `{${name}}`;
    for (const reference of piece.references) names.set(reference, `{${name}}`);
    if (piece.digits) requirements.push({ name, pattern: piece.digits });
  }
  if (!source.startsWith('/') || (hasOptionalSlash && source.endsWith('/'))) return null;

  // The source can stand in for the whole path only where a request cannot spell it otherwise.
  const hasOneSpelling = !hasOptionalSlash && (rule.caseSensitive || source === '/{rest*}');
  if (valuesOf(rule).includes('0') && !hasOneSpelling) return null;
  names.set('0', wholePath);
  return {
    match: pieces.length > 1 ? 'pattern' : 'exact',
    source,
    target: rename(rule, names),
    strictSlash: !hasOptionalSlash,
    ...(requirements.length > 0 && { requirements }),
  };
}

/** A group that the expression does not have is empty, as on the servers. */
function rename({ target }: RuleInput, names: ReadonlyMap<string, string>): string | null {
  return target ? replaceValues(target, ({ name }) => names.get(name) ?? '') : (target ?? null);
}

function valuesOf({ target }: RuleInput): string[] {
  return parseTarget(target ?? '').values.map(({ name }) => name);
}
