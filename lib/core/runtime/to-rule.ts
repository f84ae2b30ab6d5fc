import type { Rule } from '@/lib/core/engine';

const NONE: readonly never[] = [];

/** What the index keeps of a stored rule, a million times over. */
export function toRule(redirect: Rule): Rule {
  return {
    id: redirect.id,
    host: redirect.host,
    source: redirect.source,
    match: redirect.match,
    target: redirect.target,
    status: redirect.status,
    matchQuery: redirect.matchQuery,
    keepQuery: redirect.keepQuery,
    forceHttps: redirect.forceHttps,
    caseSensitive: redirect.caseSensitive,
    strictSlash: redirect.strictSlash,
    requirements: redirect.requirements.length > 0 ? redirect.requirements : NONE,
    conditions: redirect.conditions.length > 0 ? redirect.conditions : NONE,
    priority: redirect.priority,
    enabled: redirect.enabled,
    startsAt: redirect.startsAt,
    endsAt: redirect.endsAt,
    countHits: redirect.countHits,
    creationType: redirect.creationType,
    integrity: redirect.integrity,
    updatedAt: redirect.updatedAt,
  };
}
