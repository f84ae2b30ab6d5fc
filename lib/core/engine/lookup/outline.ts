import { decode, decodeParameter, foldCase, splitAt, trimSlashes } from '@/lib/base/url-text';
import { toUrlRe2 } from '../expression/expression';
import { parseExpression, type ExpressionNode } from '../expression/expression-tree';
import { omissiblePlaceholder, parsePattern, type PatternToken } from '../rule/pattern';
import type { RuleFields } from '../rule/rule';
import { looseKey } from '../url/address';

/** What is certain about every request that a source matches. All text is decoded and folded. */
export interface Outline {
  /** The path starts with this, give or take trailing slashes. */
  start: string;
  /** The path is `start` and nothing more. */
  isWhole: boolean;
  /** The path's first segments. Null is any one segment. */
  segments: (string | null)[];
  /** The path holds each of these. */
  inPath: string[];
  /** The path or the query holds each of these. */
  inUrl: string[];
}

const UNKNOWN: Outline = { start: '', isWhole: false, segments: [], inPath: [], inUrl: [] };
/** Stands for whatever is not literal. Decoded text holds no control character. */
const GAP = '\0';

export function outlineOf(fields: RuleFields): Outline {
  switch (fields.match) {
    case 'pattern':
      return outlinePattern(fields);
    case 'regex':
      return outlineExpression(fields);
    case 'contains':
      return outlineText(GAP + foldCase(decode(fields.source)) + GAP, fields.matchQuery);
    default: {
      const start = sourceKey(fields.source);
      const segments = start.split('/').slice(1);
      return { ...UNKNOWN, start, isWhole: fields.match === 'exact', segments };
    }
  }
}

/** The loosest form of the path of an exact or prefix source. */
export function sourceKey(source: string): string {
  return looseKey(decode(splitAt(source, '?')[0]));
}

function outlinePattern({ source, matchQuery }: RuleFields): Outline {
  const pattern = parsePattern(source);
  const segments: Outline['segments'] = [];
  for (const tokens of pattern.segments) {
    const mayVanish = tokens.every(({ type }) => type === 'optional');
    if (mayVanish || tokens.some(({ type }) => type === 'rest')) break;
    const text = withGaps(tokens, decode);
    segments.push(text.includes(GAP) ? null : text);
  }
  const path = pattern.segments
    .map((tokens) => (omissiblePlaceholder(tokens) ? GAP : `/${withGaps(tokens, decode)}`))
    .join('');
  const inUrl = (matchQuery ? pattern.query : []).flatMap(
    ({ value }) => withGaps(value, decodeParameter).match(/\w+/g) ?? [],
  );
  return { ...outlineText(path, false), segments, inUrl };
}

function withGaps(tokens: readonly PatternToken[], decodeText: (raw: string) => string): string {
  return foldCase(
    tokens.map((token) => (token.type === 'text' ? decodeText(token.text) : GAP)).join(''),
  );
}

function outlineExpression({ source, matchQuery }: RuleFields): Outline {
  try {
    const nodes = flatten(parseExpression(toUrlRe2(source, true)));
    const text = nodes.map((node) => (node.type === 'character' ? node.character : GAP)).join('');
    const head = nodes[0]?.type === 'start' ? text.slice(1) : GAP + text;
    return outlineText(
      foldCase(nodes.at(-1)?.type === 'end' ? head.slice(0, -1) : head + GAP),
      matchQuery,
    );
  } catch {
    return UNKNOWN;
  }
}

/** Opens the groups that offer no choice: their content is as certain as what stands around them. */
function flatten(node: ExpressionNode): ExpressionNode[] {
  return node.type === 'group' && node.choices.length === 1
    ? node.choices.flat().flatMap(flatten)
    : [node];
}

/** `text` spells the whole path, or the path and the query, with gaps. */
function outlineText(text: string, seesQuery: boolean): Outline {
  // Around these characters, a query as matched may differ from the query as sent.
  const parts = text.split(seesQuery ? /[\0?&]/ : GAP);
  const start = parts[0] ?? '';
  const literals = parts.map(trimSlashes).filter((literal) => literal !== '');
  const isWhole = parts.length === 1;
  const completeSegments = trimSlashes(isWhole ? start : start.replace(/[^/]*$/, ''));
  return {
    start: trimSlashes(start),
    isWhole,
    segments: completeSegments.split('/').slice(1),
    inPath: seesQuery ? [] : literals,
    inUrl: seesQuery ? literals : [],
  };
}
