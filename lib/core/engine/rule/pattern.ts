import { splitAt } from '@/lib/base/url-text';

export interface Placeholder {
  /** `{name}`, `{name?}` and `{name*}`, in that order. */
  type: 'required' | 'optional' | 'rest';
  name: string;
}

/** Text is as the editor wrote it, not yet decoded. */
export type PatternToken = { type: 'text'; text: string } | Placeholder;

export interface Pattern {
  path: PatternToken[];
  /** The tokens between the path's slashes. */
  segments: PatternToken[][];
  query: { name: string; value: PatternToken[] }[];
  /** In the order written, those of the query last. */
  placeholders: Placeholder[];
  /** Why the source is no valid pattern, in words for editors. */
  problem: string | null;
}

const PLACEHOLDER = /(\{[A-Za-z_][\w-]*[?*]?\})/;
/** A question mark that does not close an optional placeholder. */
const QUERY_START = /\?(?!\})/;

export function parsePattern(source: string): Pattern {
  const queryStart = source.search(QUERY_START);
  const pathText = queryStart < 0 ? source : source.slice(0, queryStart);
  const query = source
    .slice(pathText.length + 1)
    .split('&')
    .filter((parameter) => parameter !== '')
    .map((parameter) => splitAt(parameter, '='))
    .map(([name, value]) => ({ name, value: tokenize(value) }));
  const path = tokenize(pathText);
  const placeholders = [...path, ...query.flatMap(({ value }) => value)].filter(isPlaceholder);
  return {
    path,
    segments: pathText.split('/').slice(1).map(tokenize),
    query,
    placeholders,
    problem: findProblem(source, query, placeholders),
  };
}

export function isPlaceholder(token: PatternToken): token is Placeholder {
  return token.type !== 'text';
}

/** The placeholder that is all of these tokens and may be missing, with its slash or its name. */
export function omissiblePlaceholder(tokens: readonly PatternToken[]): Placeholder | null {
  const [token] = tokens;
  return tokens.length === 1 && (token?.type === 'optional' || token?.type === 'rest')
    ? token
    : null;
}

function tokenize(text: string): PatternToken[] {
  return text.split(PLACEHOLDER).flatMap((part, at): PatternToken[] => {
    if (at % 2 === 0) return part === '' ? [] : [{ type: 'text', text: part }];
    if (part.endsWith('?}')) return [{ type: 'optional', name: part.slice(1, -2) }];
    if (part.endsWith('*}')) return [{ type: 'rest', name: part.slice(1, -2) }];
    return [{ type: 'required', name: part.slice(1, -1) }];
  });
}

function findProblem(
  source: string,
  query: Pattern['query'],
  placeholders: readonly Placeholder[],
): string | null {
  if (!source.startsWith('/')) return 'Start the pattern with a slash.';
  if (source.split(PLACEHOLDER).some((part, at) => at % 2 === 0 && /[{}]/.test(part))) {
    return 'Write a placeholder as {name}, {name?} or {name*}, with a name that starts with a letter. For a brace itself, write %7B or %7D.';
  }
  if (query.some(({ name }) => name.includes('{'))) {
    return 'In the query, a placeholder can only stand for a value, as in ?id={id}.';
  }
  const names = placeholders.map(({ name }) => name);
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  return repeated === undefined ? null : `{${repeated}} is used twice. Give each its own name.`;
}
