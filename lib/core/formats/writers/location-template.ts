import {
  decodeParameter,
  escapeLonePercent,
  escapePath,
  escapeQuery,
  splitAt,
} from '@/lib/base/url-text';
import { targetOf, type TargetPart } from '@/lib/core/engine';
import { isPlaceholder, omissiblePlaceholder, parsePattern } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { Unsupported } from '../common/unsupported';

/** Encoded text, or the name of a group of the source's expression. */
export type Piece = string | { group: string };

export interface LocationTemplate {
  /** Empty for a path on the request's own host. */
  origin: string;
  path: Piece[];
  query: Piece[];
  fragment: Piece[];
}

export function locationTemplate(rule: Redirect): LocationTemplate {
  const { origin, parts } = targetOf(rule);
  const [pathAndQuery, fragment] = splitParts(parts, '#');
  const [path, query] = splitParts(pathAndQuery, '?');
  return {
    origin,
    path: withSlashes(rule, piecesOf(rule, path, escapePath)),
    query: piecesOf(rule, query, escapeQuery),
    fragment: piecesOf(rule, fragment, escapeQuery),
  };
}

export function groupsOf(pieces: readonly Piece[]): string[] {
  return pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.group));
}

/** The names of the parameters that the target sets. */
export function ownNames({ query }: LocationTemplate): string[] {
  const text = query.map((piece) => (typeof piece === 'string' ? piece : '\0')).join('');
  return text
    .split('&')
    .map((each) => splitAt(each, '=')[0])
    .filter((name) => name !== '' && !name.includes('\0'))
    .map(decodeParameter);
}

/** The parts before and after the first such character in their text. */
function splitParts(parts: readonly TargetPart[], mark: string): [TargetPart[], TargetPart[]] {
  const at = parts.findIndex((part) => typeof part === 'string' && part.includes(mark));
  const text = parts[at];
  if (typeof text !== 'string') return [[...parts], []];
  const [before, after] = splitAt(text, mark);
  return [
    [...parts.slice(0, at), before],
    [after, ...parts.slice(at + 1)],
  ];
}

function piecesOf(rule: Redirect, parts: TargetPart[], escape: (text: string) => string): Piece[] {
  const pieces = parts.map((part): Piece => {
    if (typeof part === 'string') return escape(escapeLonePercent(part));
    const replacement = replacementOf(rule, part.name);
    const value =
      escape === escapePath ? replacement : replacement?.replace(/[&+=;]/g, encodeURIComponent);
    return value ?? { group: part.name };
  });
  return pieces.filter((piece) => piece !== '');
}

function replacementOf({ requirements, source }: Redirect, name: string): string | undefined {
  const replacement = requirements.find((requirement) => requirement.name === name)?.replacement;
  if (!replacement) return undefined;
  if (source.includes(`{${name}}`)) return escapePath(escapeLonePercent(replacement));
  throw new Unsupported(`It replaces {${name}}, which may be missing.`);
}

/** A prefix's rest brings its own slash, and a missing placeholder takes the one before it along. */
function withSlashes(rule: Redirect, path: Piece[]): Piece[] {
  const pattern = rule.match === 'pattern' ? parsePattern(rule.source) : null;
  const pieces = [...path];
  for (const [at, piece] of path.entries()) {
    const [before, after = '/'] = [pieces[at - 1], path[at + 1]];
    if (typeof piece === 'string' || typeof before !== 'string' || !before.endsWith('/')) continue;
    if (rule.match === 'prefix') pieces[at] = { group: 'after slash' };
    if (pattern === null || typeof after !== 'string' || !after.startsWith('/')) continue;

    const isNamed = (placeholder: { name: string } | null): boolean =>
      placeholder?.name === piece.group;
    const mayBeMissing =
      pattern.path.some((token) => token.type === 'optional' && isNamed(token)) ||
      pattern.query.some(({ value }) =>
        value.filter(isPlaceholder).some((each) => each.type !== 'required' && isNamed(each)),
      );
    if (pattern.segments.map(omissiblePlaceholder).some(isNamed)) {
      pieces.splice(at - 1, 2, before.slice(0, -1), { group: `/${piece.group}` });
    } else if (mayBeMissing) {
      throw new Unsupported(`The server cannot drop the slash before a missing {${piece.group}}.`);
    }
  }
  return pieces;
}
