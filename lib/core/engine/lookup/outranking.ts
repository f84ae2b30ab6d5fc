// A rule that names the host more closely wins before all else but priority. So a plain rule for
// one URL can silence more particular ones that were made for every host.
import type { Rule, RuleFields } from '../rule/rule';
import type { Address } from '../url/address';
import { hostsServing } from '../url/hosts';
import type { MatchContext } from './context';
import { outlineOf } from './outline';

type Rank = Pick<RuleFields, 'host' | 'priority'>;

/** The enabled rules for just this path, whatever their query, that a rule of this rank beats. */
export function outrankedAt(
  { rules, settings }: MatchContext,
  address: Address,
  { host, priority }: Rank,
): Rule[] {
  const hosts = hostsServing(address, settings);
  const isBeaten = (rule: Rule): boolean =>
    rule.priority === priority
      ? hosts.indexOf(rule.host) > hosts.indexOf(host)
      : rule.priority < priority;
  const near = [...rules.candidates(address, settings), ...rules.queryRulesNear(address, settings)];
  return near.filter((rule) => rule.enabled && isBeaten(rule) && isForPath(rule, address));
}

function isForPath(rule: Rule, { key }: Address): boolean {
  const { start, isWhole } = outlineOf(rule);
  return start === key && (isWhole || (rule.matchQuery && key !== ''));
}
