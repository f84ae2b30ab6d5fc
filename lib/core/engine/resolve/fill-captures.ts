import { escapeCharacter, escapeLonePercent } from '@/lib/base/url-text';
import type { Capture } from '../match/match';
import type { MatchKind } from '../rule/rule';
import { CAPTURE_REFERENCE } from '../rule/target';

/** Puts the captures into the path, query and fragment of a target, each encoded for its place. */
export function fillCaptures(
  template: string,
  captures: ReadonlyMap<string, Capture>,
  kind: MatchKind,
): string {
  let filled = '';
  let position = 0;
  for (const reference of template.matchAll(CAPTURE_REFERENCE)) {
    filled += escapeLonePercent(template.slice(position, reference.index));
    position = reference.index + reference[0].length;
    const capture = captures.get(reference[1] ?? reference[2] ?? '');
    const isInPath = !/[?#]/.test(filled);
    const endsSegment = /^[/?#]?$/.test(template.charAt(position));
    const spareSlash = capture
      ? kind === 'prefix' && capture.raw.startsWith('/')
      : kind === 'pattern' && endsSegment;
    if (isInPath && spareSlash) filled = filled.replace(/\/$/, '');
    if (capture) filled += isInPath || filled.includes('#') ? forPath(capture) : forQuery(capture);
  }
  return filled + template.slice(position);
}

function forPath({ raw, from }: Capture): string {
  const text = escapeLonePercent(raw);
  return from === 'path' ? text : text.replaceAll('+', '%20').replaceAll('?', '%3F');
}

function forQuery({ raw, from }: Capture): string {
  const text = escapeLonePercent(raw);
  return from === 'query' ? text : text.replace(/[&+=;]/g, escapeCharacter);
}
