import type { Rule } from '@/lib/core/engine';

const NONE: readonly never[] = [];

type FirstFields =
  | 'id'
  | 'host'
  | 'source'
  | 'match'
  | 'target'
  | 'status'
  | 'matchQuery'
  | 'keepQuery'
  | 'forceHttps'
  | 'caseSensitive'
  | 'strictSlash'
  | 'requirements'
  | 'conditions'
  | 'priority'
  | 'enabled'
  | 'startsAt'
  | 'endsAt'
  | 'countHits'
  | 'creationType'
  | 'integrity'
  | 'updatedAt';

/** The feed of an older server lacks any later field, so such a field needs its default below. */
type ReceivedRule = Pick<Rule, FirstFields> & Partial<Rule>;

/** What the index keeps of a stored rule, a million times over. */
export function toRule(redirect: ReceivedRule): Rule {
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
