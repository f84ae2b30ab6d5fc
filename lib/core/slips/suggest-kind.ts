import type { RuleFields } from '@/lib/core/engine';

/** A rule as typed: its source may still be a whole URL. */
type Written = Pick<RuleFields, 'source' | 'target' | 'match'>;

export interface KindSuggestion extends Written {
  /** A sentence on what was noticed. */
  reason: string;
}

const EXPRESSION = /^\/?[#~]?\^|\$$|\(\.[*+]\??\)|\/\.[*+]|\\[dw.]|\[(?:\^|0-9|a-z)/i;
const PLACEHOLDER = /\{[A-Za-z_][\w-]*[?*]?\}/;
const COLON_PLACEHOLDER = /(?<=\/):([A-Za-z_]\w*)(\*|\?(?=\/|$))?/g;
/** A leading `*.` is a host's wildcard, which is split off later. */
const STARS = /\{[^{}]*\}|(?<!^|:\/\/)(\*+)/g;
/** How other tools write, in a target, what a star matched. */
const STAR_VALUE = /\{[^{}]*\}|(\*+|:splat\b|[$\\]([1-9]))/g;
/** Only the usual names, because real paths hold `/:hover` on both sides too. */
const USUAL_COLON_PLACEHOLDER =
  /\/:(id|slug|path|name|title|year|month|day|category|tag|page|post|product|user|username|handle|locale|\w+Id|\w+_id)(?![\w-])/;

/**
 * The kind that a source seems meant for, where the chosen one would take its signs literally, with
 * source and target rewritten for it. A final `/*` makes a prefix only if `mayBePrefix`.
 */
export function suggestKind(written: Written, mayBePrefix = true): KindSuggestion | null {
  const { target, match: chosen } = written;
  const source = written.source.trim();
  if (chosen === 'regex') return null;
  if (
    EXPRESSION.test(source) ||
    (chosen === 'exact' && source.includes('(') && /[$\\]\d/.test(target ?? ''))
  ) {
    return {
      match: 'regex',
      source: asExpression(source),
      target: target && target.replace(/\\(?=\d)/g, '$'),
      reason: 'This looks like a regular expression.',
    };
  }
  const braced = source.replace(COLON_PLACEHOLDER, '{$1$2}');
  const { pattern, starNames } = nameStars(braced);
  const filled = target && withPlaceholders(target, pattern, starNames);
  if (pattern === source && (chosen === 'pattern' || !PLACEHOLDER.test(source))) return null;

  const prefix = mayBePrefix && chosen !== 'pattern' ? asPrefix(pattern, filled) : null;
  return prefix ?? { match: 'pattern', source: pattern, target: filled, reason: reasonFor(source) };
}

/** The same for an exact source, but only where it can hardly be a real URL with odd characters. */
export function plainlyMeantKind(written: Written, mayBePrefix = true): KindSuggestion | null {
  return written.match === 'exact' && isPlainlyPattern(written.source, written.target ?? '')
    ? suggestKind(written, mayBePrefix)
    : null;
}

/** Every path starts with a slash, so `^old` would match none. */
export function withLeadingSlash(expression: string): string {
  return expression.replace(/^\^(?=\w)(?!https?\??:)/, '^/');
}

/** Rewrites `:id`, `*`, `:splat` and `$1` as the placeholders of the pattern that they stand for. */
export function withPlaceholders(target: string, pattern: string, starNames: string[]): string {
  let count = 0;
  return target
    .replace(/(?<=[/=._-]):([A-Za-z_]\w*)(?:[*+]|\?(?=\/|$))?/g, (found, name: string) =>
      new RegExp(`\\{${name}[?*]?\\}`).test(pattern) ? `{${name}}` : found,
    )
    .replace(STAR_VALUE, (found, value?: string, number?: string) => {
      if (value === undefined) return found;
      const at = value === ':splat' ? -1 : number ? Number(number) - 1 : count++;
      const name = starNames.at(at);
      return name === undefined ? found : `{${name}}`;
    });
}

function isPlainlyPattern(source: string, target: string): boolean {
  if (/^\/?\^|^\/?#\^.*#[a-z]*$|\/\*(?:\.\w+)?$|\/\*\//.test(source)) return true;
  if (source.startsWith('/') && /\(\.[*+]\)/.test(source)) return true;
  const usesCapture = /[$\\]\d|:splat\b/.test(target);
  if (usesCapture && /[^.]\*$|^\/.*\(/.test(source)) return true;
  const braced = /\{(\w+)[?*]?\}/.exec(source)?.[1];
  if (braced !== undefined && target.includes(`{${braced}}`)) return true;
  const named = USUAL_COLON_PLACEHOLDER.exec(source)?.[1];
  return named !== undefined && new RegExp(`[/=]:${named}\\b`).test(target);
}

/** Tidying puts a slash before an exact source, even before its `^`. */
function asExpression(source: string): string {
  const bare = source.replace(/^\/(?=[#~]?\^)/, '');
  return bare.startsWith('/') ? `^${bare}` : withLeadingSlash(bare);
}

function nameStars(source: string): { pattern: string; starNames: string[] } {
  const starNames: string[] = [];
  const pattern = source.replace(STARS, (found, stars: string | undefined, at: number) => {
    if (stars === undefined) return found;
    const isLast = at + stars.length === source.length;
    const name = isLast ? 'rest' : `part${starNames.length > 0 ? starNames.length + 1 : ''}`;
    starNames.push(name);
    return isLast ? `{${name}*}` : `{${name}}`;
  });
  return { pattern, starNames };
}

/** Null unless the pattern is a folder and its rest, and the target takes that rest after a slash. */
function asPrefix(pattern: string, target: string | null): KindSuggestion | null {
  const folder = /^([^{?]*)\/\{rest\*\}$/.exec(pattern)?.[1];
  const withRest = target && target.replace(/^([^?#]*)\/\{rest\}/, (_, to) => `${to || '/'}$1`);
  if (folder === undefined || withRest?.includes('{rest}')) return null;
  const reason = 'Do you mean everything below this address?';
  return { match: 'prefix', source: folder || '/', target: withRest, reason };
}

function reasonFor(source: string): string {
  if (source.search(COLON_PLACEHOLDER) >= 0) return 'The colon looks like a placeholder.';
  return nameStars(source).starNames.length > 0
    ? 'Should the star stand for any text?'
    : 'The braces look like a placeholder.';
}
