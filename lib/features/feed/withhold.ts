import { RULE_FEATURES, type RuleFeature } from '@/lib/core/engine';
import { usesAny } from '@/lib/core/runtime/feed-client';
import type { Feed, Update } from '@/lib/core/runtime/feed-format';

/**
 * The feed without the rules that use a feature which the client lacks. The client would drop what
 * it does not know, and a rule that is meant for some visitors would then fire for all.
 */
export function withhold({ header, updates }: Feed, missing: readonly RuleFeature[]): Feed {
  const features = RULE_FEATURES.filter((feature) => !missing.includes(feature));
  function forClient(update: Update): Update[] {
    if (!('rule' in update) || !usesAny(update.rule, missing)) return [update];
    // The client may hold an earlier version of the rule, from before it used the feature.
    return header.kind === 'delta' ? [{ removedRule: update.rule.id }] : [];
  }
  async function* understood(): AsyncGenerator<Update[]> {
    for await (const slice of updates) yield slice.flatMap(forClient);
  }
  return { header: { ...header, features }, updates: missing.length > 0 ? understood() : updates };
}
