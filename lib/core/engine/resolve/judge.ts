import type { MatchContext } from '../lookup/context';
import { conditionHolds, type Visitor } from '../match/conditions';
import type { Match } from '../match/match';
import { matchSource } from '../match/match-source';
import { isRedirectStatus, isServable, STATUSES, type Rule } from '../rule/rule';
import { isSameAddress, type Address } from '../url/address';
import { isRestrictedKey } from '../url/restricted';
import { buildLocation, type Location, type LocationFailure } from './location';

/** One request of a chain. */
export interface Visit {
  address: Address;
  visitor: Visitor;
  now: number;
}

/** A rule that answers a visit. */
export interface Firing {
  rule: Rule;
  match: Match;
  /** Null for a 4xx. */
  location: Location | null;
}

/** Why a rule does not answer. All but `source` mean that its source matched. */
export type Refusal =
  | 'source'
  | 'disabled'
  | 'not_started'
  | 'expired'
  | 'not_served'
  | 'restricted'
  | 'condition'
  | 'self'
  | LocationFailure;

/** Whether one rule, taken alone, answers a visit on a host that it serves. Never throws. */
export function judge(context: MatchContext, rule: Rule, visit: Visit): Firing | Refusal {
  const match = matchSource(rule, visit.address, context.settings);
  if (match === null) return 'source';
  try {
    return findObstacle(context, rule, visit) ?? fire(context, rule, match, visit);
  } catch {
    // One bad stored rule must not stop the others.
    return 'not_served';
  }
}

function findObstacle(context: MatchContext, rule: Rule, visit: Visit): Refusal | null {
  const { address, visitor, now } = visit;
  if (!rule.enabled) return 'disabled';
  // Negated, so that a time that cannot be read keeps the rule out of force.
  if (rule.startsAt !== null && !(Date.parse(rule.startsAt) <= now)) return 'not_started';
  if (rule.endsAt !== null && !(now < Date.parse(rule.endsAt))) return 'expired';
  if (!context.ignoreIntegrity && !isServable(rule.integrity)) return 'not_served';
  if (!STATUSES.includes(rule.status)) return 'not_served';
  const { restrictedSources } = context.settings;
  const mayBeRestricted = restrictedSources.length > 0 && rule.creationType !== 'automatic';
  if (mayBeRestricted && isRestrictedKey(address.key, restrictedSources)) return 'restricted';
  const allHold = rule.conditions.every((condition) => conditionHolds(condition, address, visitor));
  return allHold ? null : 'condition';
}

function fire(context: MatchContext, rule: Rule, match: Match, visit: Visit): Firing | Refusal {
  if (!isRedirectStatus(rule.status)) return { rule, match, location: null };
  const location = buildLocation(context, rule, match, visit.address);
  if (typeof location === 'string') return location;
  return isSameAddress(location.address, visit.address) ? 'self' : { rule, match, location };
}
