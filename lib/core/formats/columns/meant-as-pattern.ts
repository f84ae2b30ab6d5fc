import type { RuleInput } from '@/lib/core/model/rule-schema';

type Reading = Pick<RuleInput, 'source' | 'target' | 'match'>;

/** Only the usual names, because real paths hold `/:hover` on both sides too. */
const COLON_PLACEHOLDER = /\/:(id|slug|path|name|year|month|day|category|page|\w+Id|\w+_id)\b/;

/** The rule that an exact source was plainly meant to be, if any. */
export function readAsPattern(source: string, target: string | null = null): Reading | undefined {
  if (source.startsWith('^') || /^#\^.*#[a-z]*$/.test(source)) {
    return { match: 'regex', source: withLeadingSlash(source), target };
  }
  const usesCapture = target !== null && /\$\d|:splat\b/.test(target);
  if (source.endsWith('/*') || (usesCapture && /[^.]\*$/.test(source))) {
    return {
      match: 'pattern',
      source: withBraces(`${source.slice(0, -1)}{rest*}`),
      target: target && withBraces(target.replace(/\$1|:splat\b|\*$/g, '{rest}')),
    };
  }
  if (target === null) return undefined;
  if ((usesCapture && source.includes('(')) || /\(\.[*+]\)/.test(source)) {
    return source.startsWith('/') ? { match: 'regex', source: `^${source}`, target } : undefined;
  }
  const braced = /\{(\w+)[?*]?\}/.exec(source)?.[1];
  if (braced !== undefined && target.includes(`{${braced}}`)) {
    return { match: 'pattern', source, target };
  }
  const named = COLON_PLACEHOLDER.exec(source)?.[0];
  return named !== undefined && target.includes(named)
    ? { match: 'pattern', source: withBraces(source), target: withBraces(target) }
    : undefined;
}

/** Every path starts with a slash, so `^old` would match none. */
export function withLeadingSlash(expression: string): string {
  return expression.replace(/^\^(?=\w)(?!https?\??:)/, '^/');
}

function withBraces(text: string): string {
  return text.replace(/\/:([a-z]\w*)/gi, '/{$1}');
}
