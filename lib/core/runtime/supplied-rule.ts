import {
  RULE_DEFAULTS,
  completeRule,
  type Address,
  type Rule,
  type RuleFields,
} from '@/lib/core/engine';

/** A rule that is not stored. Left out, the source is the path that was asked for. */
export type SuppliedRule = Partial<Omit<RuleFields, 'host' | 'priority' | 'countHits'>> & {
  id?: string;
};

export function ruleFromSupplied(given: SuppliedRule, address: Address, now: number): Rule {
  const source = given.source ?? address.path;
  return {
    ...completeRule<RuleFields>({ ...given, source }, { ...RULE_DEFAULTS, source }),
    id: encodeURIComponent(given.id ?? 'hook'),
    host: '*',
    priority: 0,
    countHits: false,
    creationType: 'manual',
    integrity: 'ok',
    // As a rule that has just changed, it is never cached: the next answer may be another.
    updatedAt: new Date(now).toISOString(),
  };
}
