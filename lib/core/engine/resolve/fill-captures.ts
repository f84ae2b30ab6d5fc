import { escapeCharacter, escapeLonePercent } from '@/lib/base/url-text';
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
    if (capture) filled += isInPath || filled.includes('#') ? forPath(capture) : forQuery(capture);
  }
  return filled;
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
  return from === 'query' ? text : text.replace(/[&+=;]/g, escapeCharacter);
}
