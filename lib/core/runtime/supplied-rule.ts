import type { Address, Rule, RuleFields } from '@/lib/core/engine';

/** A rule that is not stored. Left out, the source is the path that was asked for. */
export type SuppliedRule = Partial<Omit<RuleFields, 'host' | 'priority' | 'countHits'>> & {
  id?: string;
};

export function completeRule(given: SuppliedRule, address: Address, now: number): Rule {
  const match = given.match ?? 'exact';
  const source = given.source ?? address.path;
  const hasQuery = source.replace(/\{[^}]*\}/g, '').includes('?');
  return {
    id: encodeURIComponent(given.id ?? 'hook'),
    host: '*',
    source,
    match,
    target: given.target ?? null,
    status: given.status ?? 301,
    matchQuery: given.matchQuery ?? (hasQuery && (match === 'exact' || match === 'pattern')),
    keepQuery: given.keepQuery ?? true,
    forceHttps: given.forceHttps ?? false,
    caseSensitive: given.caseSensitive ?? false,
    strictSlash: given.strictSlash ?? false,
    requirements: given.requirements ?? [],
    conditions: given.conditions ?? [],
    priority: 0,
    enabled: given.enabled ?? true,
    startsAt: given.startsAt ?? null,
    endsAt: given.endsAt ?? null,
    countHits: false,
    creationType: 'manual',
    integrity: 'ok',
    // As a rule that has just changed, it is never cached: the next answer may be another.
    updatedAt: new Date(now).toISOString(),
  };
}
