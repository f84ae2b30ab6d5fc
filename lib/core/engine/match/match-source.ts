import { memoizeObject } from '@/lib/base/memoize';
import type { RuleFields } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';
import { matchNothing, type Match, type Matcher } from './match';
import { matchExact, matchPrefix } from './match-literal';
import { compilePattern } from './match-pattern';
import { compileContains, compileRegex } from './match-text';

const matcherOf = memoizeObject((rule: RuleFields): Matcher => {
  if (rule.match === 'pattern') return compilePattern(rule);
  if (rule.match === 'regex') return compileRegex(rule);
  return rule.match === 'contains' ? compileContains(rule) : matchNothing;
});

/** Judges path and query alone. A source is compiled on first use; a broken one never matches. */
export function matchSource(
  rule: RuleFields,
  address: Address,
  settings: MatchSettings,
): Match | null {
  try {
    if (rule.match === 'exact') return matchExact(rule, address, settings);
    if (rule.match === 'prefix') return matchPrefix(rule, address, settings);
    return matcherOf(rule)(address, settings);
  } catch {
    return null;
  }
}
