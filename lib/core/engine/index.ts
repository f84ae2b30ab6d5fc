// The engine's public entry: what a rule is, and how a request is answered.
export type { ContentSource, LivePage, MatchContext } from './lookup/context';
export { pathKey, readableUrl } from './lookup/keys';
export { sourceKey } from './lookup/outline';
export { RANKING_VERSION } from './lookup/precedence';
export { RuleIndex } from './lookup/rule-index';
export type { RuleSource } from './lookup/rule-source';
export { StagedRules } from './lookup/staged-rules';
export {
  resolve,
  trace,
  type Answer,
  type FlatteningObstacle,
  type Hop,
  type Trace,
} from './resolve/resolve';
export { RULE_DEFAULTS, completeRule, isDefault, sourceHasQuery } from './rule/defaults';
export { RULE_FEATURES, featuresOf, type RuleFeature } from './rule/features';
export {
  CONDITION_SUBJECTS,
  CREATION_TYPES,
  INTEGRITY_STATUSES,
  MATCH_KINDS,
  STATUSES,
  isPermanentStatus,
  isRedirectStatus,
  isServable,
  type Condition,
  type ConditionSubject,
  type CreationType,
  type Integrity,
  type MatchKind,
  type Requirement,
  type Rule,
  type RuleFields,
  type Status,
} from './rule/rule';
export {
  DEFAULT_MATCH_SETTINGS,
  DEFAULT_SERVING_SETTINGS,
  type MatchSettings,
  type ServingSettings,
  type ShortLinkSettings,
} from './rule/settings';
export {
  asLiteralTarget,
  parseTarget,
  hasFixedPath,
  replaceValues,
  targetOf,
  type TargetPart,
} from './rule/target';
export {
  formatAddress,
  isSameAddress,
  parseAddress,
  splitOrigin,
  type Address,
} from './url/address';
export { hostUnder, hostsOverlap, hostsServing, servesHost, siteHostsUnder } from './url/hosts';
export { parseOrigin, withoutWww, type Origin } from './url/origin';
export { isSamePlace, placeUrl, type Place } from './url/place';
export type { RedirectRequest } from './url/request';
