import { inCase } from '@/lib/base/query-string';
import {
  decode,
  decodeParameter,
  escapeLonePercent,
  escapePath,
  rawSlice,
} from '@/lib/base/url-text';
import { ESCAPED_PART, compile, quote, toUrlRe2 } from '../expression/expression';
import {
  isPlaceholder,
  omissiblePlaceholder,
  type PatternToken,
  type Placeholder,
} from '../rule/pattern';
import type { RuleFields } from '../rule/rule';
import type { Capture } from './match';

/** Reads the placeholders' values out of raw text. Null if it does not fit. */
export type PlaceholderReader = (raw: string) => [string, Capture][] | null;

const ANCHOR_OR_GROUP_NAME = new RegExp(
  `${ESCAPED_PART.source}|\\(\\?[a-zA-Z-]*[:)]|\\(\\?P?<\\w+>|[$^(]`,
  'gsu',
);

/** Most patterns are fixed segments, whole-segment placeholders and a final rest: no expression. */
export function compilePath(
  rule: RuleFields,
  segments: readonly PatternToken[][],
): PlaceholderReader {
  const isSimple = (tokens: PatternToken[]): boolean =>
    tokens.length <= 1 && omissiblePlaceholder(tokens) === null;
  const last = omissiblePlaceholder(segments.at(-1) ?? []);
  const rest = last?.type === 'rest' ? last : null;
  const fixed = rest ? segments.slice(0, -1) : segments;
  if (!fixed.every(isSimple)) return compilePlaceholders(rule, segments, 'path');
  const comparable = (raw: string): string => inCase(decode(raw), rule.caseSensitive);
  const wanted = fixed.map(([token]) =>
    token && isPlaceholder(token) ? token : comparable(token?.text ?? ''),
  );

  return (path) => {
    const given = path.split('/').slice(1);
    if (rest ? given.length < wanted.length : given.length !== wanted.length) return null;
    const captures: [string, Capture][] = [];
    for (const [at, part] of wanted.entries()) {
      const raw = given[at] ?? '';
      if (typeof part === 'string') {
        if (comparable(raw) !== part) return null;
      } else {
        if (!isAcceptable(rule, part, decode(raw), 'path')) return null;
        captures.push([part.name, replacementOf(rule, part) ?? { raw, from: 'path' }]);
      }
    }
    if (!rest) return captures;
    const raw = given.length > wanted.length ? given.slice(wanted.length).join('/') : null;
    if (!isAcceptable(rule, rest, raw && decode(raw), 'path')) return null;
    if (raw !== null)
      captures.push([rest.name, replacementOf(rule, rest) ?? { raw, from: 'path' }]);
    return captures;
  };
}

/** Compiles the segments of a path, or a parameter's value as a single segment. */
export function compilePlaceholders(
  rule: RuleFields,
  segments: readonly PatternToken[][],
  from: Capture['from'],
): PlaceholderReader {
  const placeholders = segments.flat().filter(isPlaceholder);
  const decodeText = from === 'path' ? decode : decodeParameter;
  const anyValue = ({ type }: Placeholder): string => {
    if (type === 'rest') return '.*';
    return from === 'path' ? '[^/]+' : '.+';
  };
  const requiredValue = (placeholder: Placeholder): string => {
    const requirement = requirementOf(rule, placeholder);
    return requirement === null ? anyValue(placeholder) : embeddable(requirement);
  };

  const build = (valueOf: (placeholder: Placeholder) => string): string => {
    const spell = (token: PatternToken): string =>
      token.type === 'text'
        ? quote(decodeText(token.text))
        : `(${valueOf(token)})${token.type === 'optional' ? '?' : ''}`;
    const parts = segments.map((tokens) => {
      if (from === 'query') return tokens.map(spell).join('');
      const omissible = omissiblePlaceholder(tokens);
      return omissible ? `(?:/(${valueOf(omissible)}))?` : `/${tokens.map(spell).join('')}`;
    });
    return `${rule.caseSensitive ? '' : '(?i)'}^${parts.join('')}$`;
  };

  const read = (re2: string, raw: string): ReturnType<PlaceholderReader> => {
    const found = compile(re2)?.matcher(decodeText(raw));
    if (!found?.matches()) return null;
    const captures: [string, Capture][] = [];
    for (const [at, placeholder] of placeholders.entries()) {
      const value = found.group(at + 1);
      if (!isAcceptable(rule, placeholder, value, from)) return null;
      if (value === null) continue;
      const capture = { raw: rawSlice(raw, found.start(at + 1), found.end(at + 1)), from };
      captures.push([placeholder.name, replacementOf(rule, placeholder) ?? capture]);
    }
    return captures;
  };

  // Where text can be shared out in several ways, as in `{id}-{slug}`, the requirements choose.
  const isGuided = placeholders.length > 1 && rule.requirements.some(({ pattern }) => pattern);
  const plain = build(anyValue);
  const guided = isGuided ? build(requiredValue) : null;
  return (raw) => read(plain, raw) ?? (guided === null ? null : read(guided, raw));
}

/** The placeholder's requirement in RE2 syntax, or null if it has none. */
export function requirementOf(rule: RuleFields, { name }: Placeholder): string | null {
  const pattern = rule.requirements.find((requirement) => requirement.name === name)?.pattern;
  return pattern ? toUrlRe2(pattern, rule.caseSensitive) : null;
}

export function isAcceptable(
  rule: RuleFields,
  placeholder: Placeholder,
  value: string | null,
  from: Capture['from'],
): boolean {
  if (placeholder.type !== 'rest') {
    if (value === null) return true;
    if (value === '' || (from === 'path' && value.includes('/'))) return false;
  }
  const requirement = requirementOf(rule, placeholder);
  return requirement === null || (compile(requirement)?.testExact(value ?? '') ?? false);
}

function replacementOf(rule: RuleFields, { name }: Placeholder): Capture | null {
  const text = rule.requirements.find((requirement) => requirement.name === name)?.replacement;
  return text ? { raw: escapePath(escapeLonePercent(text)), from: 'path' } : null;
}

/** Without its anchors and captures, so that it can stand inside a larger expression. */
function embeddable(re2: string): string {
  return re2.replace(ANCHOR_OR_GROUP_NAME, (part) => {
    if (['^', '$', '\\A', '\\z'].includes(part)) return '';
    return part === '(' || /^\(\?P?</.test(part) ? '(?:' : part;
  });
}
