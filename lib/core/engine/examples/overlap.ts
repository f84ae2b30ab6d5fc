import type { RuleFields } from '../rule/rule';
import { exampleRequests } from './examples';

/** Of two rules that match one URL: whether some visitor, from now on, meets both. */
export function canApplyTogether(one: RuleFields, other: RuleFields, now: number): boolean {
  const start = Math.max(
    now,
    ...[one, other].map(({ startsAt }) => Date.parse(startsAt ?? '') || now),
  );
  if ([one, other].some(({ endsAt }) => endsAt !== null && Date.parse(endsAt) <= start))
    return false;
  if (other.conditions.length === 0) return true;
  // An example takes its values from the last condition on each subject, so try both orders.
  return [
    [...one.conditions, ...other.conditions],
    [...other.conditions, ...one.conditions],
  ].some((conditions) => exampleRequests({ ...one, conditions }).length > 0 && !clash(conditions));
}

/** A request may repeat a cookie or a parameter, but no visitor is expected to. */
function clash(conditions: RuleFields['conditions']): boolean {
  const wanted = conditions.filter(({ value, regex, negate }) => value && !regex && !negate);
  return wanted.some((a) =>
    wanted.some(
      (b) =>
        (a.on === 'cookie' || a.on === 'query') &&
        a.on === b.on &&
        a.name === b.name &&
        a.value?.toLowerCase() !== b.value?.toLowerCase(),
    ),
  );
}
