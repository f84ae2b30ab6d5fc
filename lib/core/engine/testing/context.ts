import { makeRules, type PartialRule } from '@/lib/testing/cases';
import type { MatchContext } from '../lookup/context';
import { RuleIndex } from '../lookup/rule-index';
import { resolve } from '../resolve/resolve';
import type { Rule } from '../rule/rule';
import { DEFAULT_MATCH_SETTINGS, type MatchSettings } from '../rule/settings';

export const NOW = Date.parse('2030-01-01T00:00:00Z');
export const SITE = 'https://example.com';

export function indexOf(rules: Iterable<Rule>): RuleIndex {
  const index = new RuleIndex();
  for (const rule of rules) index.put(rule);
  return index;
}

export function contextOf(
  rules: readonly PartialRule[],
  settings: Partial<MatchSettings> = {},
): MatchContext {
  return { rules: indexOf(makeRules(rules)), settings: { ...DEFAULT_MATCH_SETTINGS, ...settings } };
}

/** Where a request for `path` on the example site is sent, as a path if it stays on the site. */
export function locationOf(context: MatchContext, path: string): string | null {
  const location = resolve(context, { url: SITE + path }, NOW)?.location ?? null;
  return location?.startsWith(`${SITE}/`) ? location.slice(SITE.length) : location;
}
