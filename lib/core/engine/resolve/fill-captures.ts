import { extendQuery, parseQuery } from '@/lib/base/query-string';
import { escapeCharacter, escapeLonePercent, splitAt } from '@/lib/base/url-text';
import type { Capture } from '../match/match';
import type { MatchKind } from '../rule/rule';
import type { TargetPart } from '../rule/target';

/** Puts the captures into the path, query and fragment of a target, each encoded for its place. */
export function fillCaptures(
  parts: readonly TargetPart[],
  captures: ReadonlyMap<string, Capture>,
  kind: MatchKind,
): string {
  let filled = '';
  let carriedQuery = '';
  for (const [at, part] of parts.entries()) {
    if (typeof part === 'string') {
      // A lone `%` must not join the value after it in an escape.
      filled += at < parts.length - 1 ? escapeLonePercent(part) : part;
      continue;
    }
    const capture = captures.get(part.name);
    const isInPath = !/[?#]/.test(filled);
    const spareSlash = capture
      ? kind === 'prefix' && capture.raw.startsWith('/')
      : kind === 'pattern' && endsSegment(parts, at);
    if (isInPath && spareSlash) filled = filled.replace(/\/$/, '');
    if (!capture) continue;
    if (!isInPath) filled += filled.includes('#') ? forPath(capture) : forQuery(capture);
    else if (continuesQuery(parts, at)) filled += forPath(capture);
    else {
      // A capture that runs on past the `?` leaves only its path here.
      const [path, query] = splitAt(forPath(capture), '?');
      filled += path;
      if (query.length > carriedQuery.length) carriedQuery = query;
    }
  }
  return carriedQuery === '' ? filled : withQuery(filled, carriedQuery);
}

/** Whether the target has no query but the one that this capture may open, as in `$1&from=old`. */
function continuesQuery(parts: readonly TargetPart[], at: number): boolean {
  const following = parts.slice(at + 1).map((part) => (typeof part === 'string' ? part : '='));
  const [text] = splitAt(following.join(''), '#');
  return /^(?:&|[^/.=]*=)/.test(text) && !text.includes('?');
}

/** The target's own parameters come first, and win over carried ones of the same name. */
function withQuery(url: string, carried: string): string {
  const [pathAndQuery, fragment] = splitAt(url, '#');
  const [path, own] = splitAt(pathAndQuery, '?');
  return `${path}?${extendQuery(own, parseQuery(carried))}${fragment && `#${fragment}`}`;
}

function endsSegment(parts: readonly TargetPart[], at: number): boolean {
  const next = parts[at + 1];
  return typeof next === 'string' && (next === '' ? at + 2 === parts.length : /^[/?#]/.test(next));
}

function forPath({ raw, from }: Capture): string {
  const text = escapeLonePercent(raw);
  return from === 'path' ? text : text.replaceAll('+', '%20').replaceAll('?', '%3F');
}

function forQuery({ raw, from }: Capture): string {
  const text = escapeLonePercent(raw);
  return from === 'query' ? text : text.replace(/[&+=;?]/g, escapeCharacter);
}
