import type { MatchKind } from '@/lib/core/engine';

export interface KindSuggestion {
  match: MatchKind;
  source: string;
  /** A sentence on what was noticed. */
  reason: string;
}

const EXPRESSION = /^[#~]?\^|\$$|\(\.[*+]\??\)|\/\.[*+]|\\[dw.]|\[(?:\^|0-9|a-z)/i;
const PLACEHOLDER = /\{[A-Za-z_][\w-]*[?*]?\}/;
const COLON_PLACEHOLDER = /\/:([A-Za-z_]\w*)(\*|\?(?=\/|$))?/g;

/** The kind that a source seems meant for, where the chosen one would take its signs literally. */
export function suggestKind(typed: string, chosen: MatchKind): KindSuggestion | null {
  const source = typed.trim();
  if (chosen === 'regex') return null;
  if (EXPRESSION.test(source)) {
    return { match: 'regex', source, reason: 'This looks like a regular expression.' };
  }
  if (PLACEHOLDER.test(source)) {
    const reason = 'The braces look like a placeholder.';
    return chosen === 'pattern' ? null : { match: 'pattern', source, reason };
  }
  const braced = source.replace(COLON_PLACEHOLDER, '/{$1$2}');
  if (braced !== source) {
    return { match: 'pattern', source: braced, reason: 'The colon looks like a placeholder.' };
  }
  if (/^[^*]*\/\*$/.test(source)) {
    const reason = 'Do you mean everything below this address?';
    return { match: 'prefix', source: source.slice(0, -2) || '/', reason };
  }
  const starless = replaceStars(source);
  return starless === source
    ? null
    : { match: 'pattern', source: starless, reason: 'Should the star stand for any text?' };
}

/** A leading `*.` is a host's wildcard, which is split off later. */
function replaceStars(source: string): string {
  let count = 0;
  return source.replace(/(?<!^|:\/\/)\*+/g, (stars, at: number) => {
    if (at + stars.length === source.length) return '{rest*}';
    count += 1;
    return count === 1 ? '{part}' : `{part${count}}`;
  });
}
