import { RULE_FEATURES, featuresOf, type RuleFeature, type RuleFields } from '@/lib/core/engine';
import { Unsupported } from '../common/unsupported';

/** The format's writer reads the feature: it writes it, or reports each case that it cannot. */
export const HANDLED = null;

/**
 * What a format does with each feature of a rule: `HANDLED`, or the reason why a rule that uses it
 * is left out. A new feature fails to compile until every format has an entry for it.
 */
export type Support = Record<RuleFeature, typeof HANDLED | string>;

/** These are dealt with before a writer sees the rule, by `staticRule` and by the file's order. */
export const HANDLED_FOR_ALL = {
  enabled: HANDLED,
  startsAt: HANDLED,
  endsAt: HANDLED,
  priority: HANDLED,
  'target.content': HANDLED,
  // No file counts hits, and that changes no answer.
  countHits: HANDLED,
} satisfies Partial<Support>;

type ConditionFeature = Extract<RuleFeature, 'conditions' | `${'on' | 'condition'}.${string}`>;

/** The entries of a format that has no conditions at all. */
export function noConditions(reason: string): Record<ConditionFeature, string> {
  const features = RULE_FEATURES.filter((name) => /^(?:conditions$|on\.|condition\.)/.test(name));
  return Object.fromEntries(features.map((name) => [name, reason])) as Record<
    ConditionFeature,
    string
  >;
}

export function requireSupport(rule: RuleFields, support: Support): void {
  for (const feature of featuresOf(rule)) {
    const reason = support[feature];
    if (reason !== HANDLED) throw new Unsupported(reason);
  }
}
