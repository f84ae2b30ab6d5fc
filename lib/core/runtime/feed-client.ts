import { VERSION } from '@/lib/base/version';
import {
  RANKING_VERSION,
  RULE_FEATURES,
  featuresOf,
  type RuleFeature,
  type RuleFields,
} from '@/lib/core/engine';

export const CLIENT_KINDS = ['gateway', 'middleware', 'other'] as const;
export type ClientKind = (typeof CLIENT_KINDS)[number];

/** Release 0.1.0 states nothing when it asks for the feed. This is what it understands. */
export const RELEASE_0_1_0 = {
  ranking: 1,
  features: `
    host match target status matchQuery keepQuery forceHttps caseSensitive strictSlash
    requirements conditions priority enabled startsAt endsAt countHits
    match.exact match.pattern match.prefix match.regex match.contains
    status.301 status.302 status.303 status.307 status.308 status.404 status.410 status.451
    on.header on.cookie on.query on.method on.scheme on.path on.ip
    condition.regex condition.caseSensitive condition.negate
    requirement.pattern requirement.replacement
    target.url target.content target.capture`
    .trim()
    .split(/\s+/),
};

/** What a client of this version states, as query parameters of the feed. */
export function describeClient(kind: ClientKind): Record<string, string> {
  return {
    client: kind,
    version: VERSION,
    ranking: String(RANKING_VERSION),
    features: RULE_FEATURES.join(' '),
  };
}

/** The features of this version that a client, or the snapshot that it saved, does not have. */
export function missingFeatures(
  understood: readonly string[] = RELEASE_0_1_0.features,
): RuleFeature[] {
  return RULE_FEATURES.filter((feature) => !understood.includes(feature));
}

export function usesAny(rule: RuleFields, features: readonly RuleFeature[]): boolean {
  return features.length > 0 && featuresOf(rule).some((feature) => features.includes(feature));
}
