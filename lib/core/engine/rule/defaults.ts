import type { MatchKind, RuleFields } from './rule';

/**
 * What a field is where it is left out: in a save, a hook's rule, an older feed and the history.
 * Stored data relies on these values, so never change one. A new field's default must make a rule
 * behave as it did before the field existed.
 */
export const RULE_DEFAULTS = {
  host: '*',
  match: 'exact',
  target: null,
  status: 301,
  matchQuery: false,
  keepQuery: true,
  forceHttps: false,
  caseSensitive: false,
  strictSlash: false,
  requirements: [],
  conditions: [],
  priority: 0,
  enabled: true,
  startsAt: null,
  endsAt: null,
  countHits: true,
} satisfies Omit<RuleFields, 'source'>;

/** Whether a rule that does not say so should match the query. A bare `?` is no query. */
export function sourceHasQuery(source: string, match: MatchKind): boolean {
  if (match === 'exact') return /\?./.test(source);
  return match === 'pattern' && /\?./.test(source.replace(/\{[^{}]*\}/g, 'x'));
}

/** Fills in what is left out, from a blank rule. Keys that the blank rule lacks are dropped. */
export function completeRule<Fields extends RuleFields>(
  given: Partial<NoInfer<Fields>> & { source: string },
  blank: Fields,
): Fields {
  const rule = { ...blank };
  const values: Partial<Fields> = given;
  for (const field in blank) rule[field] = values[field] ?? blank[field];
  rule.matchQuery = given.matchQuery ?? sourceHasQuery(rule.source, rule.match);
  return rule;
}

/** Compares with a default, which is a plain value or an empty list. */
export function isDefault(value: unknown, fallback: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 && Array.isArray(fallback) : value === fallback;
}
