// The engine's entry for code that reasons about rules: validation, Health, Test and the exporters.
export { EXAMPLE_HOST, exampleRequests } from './examples/examples';
export { canApplyTogether } from './examples/overlap';
export { requestsLeadingTo } from './examples/reverse';
export { parseDelimitedExpression } from './expression/delimited-expression';
export { duplicateKey, isRestricted, requiredLiteral, type RequiredLiteral } from './lookup/keys';
export { outlineOf } from './lookup/outline';
export { outrankedAt } from './lookup/outranking';
export { isScheduled, sortByPrecedence, whyItWins } from './lookup/precedence';
export { HEADER_NAME } from './match/conditions';
export type { Capture } from './match/match';
export { isAcceptable } from './match/match-placeholders';
export { matchSource } from './match/match-source';
export { MAX_HOPS, followChain, isServed } from './resolve/chain';
export { contenders, explain, type NearMiss } from './resolve/explain';
export { judge } from './resolve/judge';
export { applySlashSetting, withAdditions } from './resolve/location';
export { describeCondition } from './resolve/miss-reasons';
export {
  isPlaceholder,
  omissiblePlaceholder,
  parsePattern,
  type PatternToken,
  type Placeholder,
} from './rule/pattern';
export { fillCaptures } from './resolve/fill-captures';
export { hasDotSegment, looseKey } from './url/address';
export { parseIpRange } from './url/ip';
export { fits, isRestrictedKey } from './url/restricted';
export { findLookalikes } from './validate/lookalikes';
export { findRuleProblems } from './validate/problems';
export { capturesOffered } from './validate/target-problems';
