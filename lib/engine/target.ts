import type { Capture } from './match';
import type { MatchKind } from './rule';
import { escapeCharacter, escapeLonePercent } from './url-text';

/** `$1` or `{name}` in a target. A `?` or `*` copied along from the source is forgiven. */
export const CAPTURE_REFERENCE = /\$(\d)|\{([A-Za-z_][\w-]*)[?*]?\}/g;

/** `page:12` or `file:7`, and the query and fragment that follow it. */
export const CONTENT_REFERENCE = /^((?:page|file):[^?#]+)(.*)$/s;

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
