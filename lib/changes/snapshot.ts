import type { Rule } from '@/lib/engine/rule';
import type { Redirect } from '@/lib/rules/schema';

/**
 * A recorded rule leaves out the fields that have these values, which halves an import's record.
 * They are part of the stored format: never change one, even if its default changes.
 */
const USUAL = {
  host: '*',
  match: 'exact',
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
  protected: false,
  countHits: true,
  description: '',
  tags: [],
  version: 1,
  integrity: 'ok',
  hits: 0,
  lastHitAt: null,
} satisfies Partial<Redirect>;

export function packRedirect(redirect: Redirect): Partial<Redirect> {
  const packed: Record<string, unknown> = {};
  for (const field in redirect) {
    const value = redirect[field as keyof Redirect];
    const isUsual = Array.isArray(value)
      ? value.length === 0
      : value === USUAL[field as keyof typeof USUAL];
    if (!isUsual) packed[field] = value;
  }
  return packed;
}

export function unpackRedirect(packed: Partial<Redirect>): Redirect {
  return { ...USUAL, ...packed } as Redirect;
}

const NONE: readonly never[] = [];

/** What the index keeps of a stored rule, a million times over. */
export function toRule(redirect: Redirect): Rule {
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
