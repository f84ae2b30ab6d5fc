import { inCase, isTracking, joinQuery } from '@/lib/base/query-string';
import { decode, foldCase, rawSlice, seal, splitAt } from '@/lib/base/url-text';
import { compile, toUrlRe2 } from '../expression/expression';
import type { RuleFields } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';
import {
  PLAIN_MATCH,
  matchNothing,
  tryPathForms,
  type Capture,
  type Match,
  type Matcher,
} from './match';

/** What a regex or contains rule looks at: the path, or `path?query`. */
interface Subject {
  raw: string;
  text: string;
  /** Where the path ends in `text`. */
  pathLength: number;
}

export function compileRegex(rule: RuleFields): Matcher {
  const re2 = toUrlRe2(rule.source, rule.caseSensitive);
  const expression = compile(re2);
  if (expression === null) return matchNothing;
  const numbers = Array.from({ length: Math.min(expression.groupCount(), 9) + 1 }, (_, at) => at);
  const groups = [...numbers, ...Object.keys(expression.namedGroups())];

  return subjectMatcher(rule, ({ raw, text, pathLength }) => {
    const found = compile(re2)?.matcher(text);
    if (!found?.find()) return null;
    const captures = new Map<string, Capture>();
    for (const group of groups) {
      const start = found.start(group);
      if (start < 0) continue;
      const from = start > pathLength ? 'query' : 'path';
      captures.set(String(group), { raw: rawSlice(raw, start, found.end(group)), from });
    }
    return { captures, consumed: [] };
  });
}

export function compileContains(rule: RuleFields): Matcher {
  const [path, query] = splitAt(rule.source, '?');
  const hasQuery = rule.matchQuery && rule.source.includes('?');
  const decoded = hasQuery ? `${decode(path, '/?')}?${decode(query, '/&')}` : decode(rule.source);
  const wanted = inCase(decoded, rule.caseSensitive);
  return subjectMatcher(rule, ({ text }) =>
    inCase(text, rule.caseSensitive).includes(wanted) ? PLAIN_MATCH : null,
  );
}

function subjectMatcher(rule: RuleFields, attempt: (subject: Subject) => Match | null): Matcher {
  return (address, settings) => {
    for (const query of queriesToTry(rule, address, settings)) {
      const match = tryPathForms(rule, address, (path) => attempt(subjectOf(rule, path, query)));
      if (match !== null) return match;
    }
    return null;
  };
}

/** First without the tracking that the source does not name, which keeps it out of captures. */
function queriesToTry(rule: RuleFields, address: Address, settings: MatchSettings): string[] {
  if (!rule.matchQuery) return [''];
  const source = foldCase(rule.source);
  const significant = address.parameters.filter(
    ({ name }) => !isTracking(name, settings.trackingParameters) || source.includes(foldCase(name)),
  );
  return significant.length === address.parameters.length
    ? [address.query]
    : [joinQuery(significant), address.query];
}

function subjectOf({ matchQuery }: RuleFields, path: string, query: string): Subject {
  const text = matchQuery ? decode(path).replaceAll('?', seal('?')) : decode(path);
  return query === ''
    ? { raw: path, text, pathLength: text.length }
    : { raw: `${path}?${query}`, text: `${text}?${decode(query, '/&')}`, pathLength: text.length };
}
