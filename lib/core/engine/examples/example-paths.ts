import { escapePath, escapeQuery, splitAt, trimSlashes, unseal } from '@/lib/base/url-text';
import { toUrlRe2 } from '../expression/expression';
import { requirementOf } from '../match/match-placeholders';
import { omissiblePlaceholder, parsePattern, type PatternToken } from '../rule/pattern';
import type { RuleFields } from '../rule/rule';
import { exampleText, exampleWord, type Captured } from './example-text';

export interface PathAndQuery {
  path: string;
  query: string;
}

/** A raw path and query that the source is likely to match: the caller verifies them. */
export function examplePath(
  fields: RuleFields,
  variant: number,
  captured?: Captured,
): PathAndQuery {
  const [path, query] = splitAt(spellSource(fields, variant, captured), '?');
  return {
    path: escapePath(path.startsWith('/') ? path : `/${path}`),
    query: fields.matchQuery ? escapeQuery(query) : '',
  };
}

function spellSource(fields: RuleFields, variant: number, captured?: Captured): string {
  const { source, matchQuery } = fields;
  switch (fields.match) {
    case 'pattern':
      return spellPattern(fields, variant, captured);
    case 'regex': {
      const text = unseal(exampleText(toUrlRe2(source, true), variant, captured));
      // An expression that is not anchored matches with more around it.
      const padded = [text, `${text}/${exampleWord(variant)}`, `/${exampleWord(variant)}${text}`];
      const spelled = (variant < 4 ? text : padded[variant % padded.length]) ?? text;
      return matchQuery ? spelled : spelled.replaceAll('?', '%3F');
    }
    case 'prefix': {
      const [path, query] = splitAt(source, '?');
      const usual = ['/example', '', '/example/page'][variant] ?? `/${exampleWord(variant)}`;
      const below = captured?.get('1')?.replace(/^(?=[^/])/, '/') ?? usual;
      return `${below === '' ? path : trimSlashes(path) + below}?${query}`;
    }
    case 'contains': {
      const text = matchQuery ? source : source.replaceAll('?', '%3F');
      const before = variant === 0 && text.startsWith('/') ? '' : `/${exampleWord(variant)}`;
      return before + text + (variant === 2 ? exampleWord(0) : '');
    }
    default:
      return source;
  }
}

function spellPattern(fields: RuleFields, variant: number, captured?: Captured): string {
  const { segments, query, placeholders } = parsePattern(fields.source);
  const spell = (token: PatternToken): string => {
    if (token.type === 'text') return token.text;
    const given = captured?.get(token.name);
    if (given !== undefined) return given;
    const requirement = requirementOf(fields, token);
    if (requirement !== null) {
      return unseal(exampleText(requirement, variant)).replace(/[?&+]/g, encodeURIComponent);
    }
    const word = exampleWord(variant + placeholders.findIndex(({ name }) => name === token.name));
    return token.type === 'rest' && variant === 2 ? `${word}/page` : word;
  };
  const isKept = (tokens: PatternToken[]): boolean =>
    variant !== 1 || !omissiblePlaceholder(tokens);
  const path = segments.filter(isKept).map((tokens) => `/${tokens.map(spell).join('')}`);
  const parameters = query
    .filter(({ value }) => isKept(value))
    .map(({ name, value }) => `${name}=${value.map(spell).join('')}`);
  return `${path.join('')}?${parameters.join('&')}`;
}
