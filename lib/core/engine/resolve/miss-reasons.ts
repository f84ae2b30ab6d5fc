import { conditionHolds } from '../match/conditions';
import { matchSource } from '../match/match-source';
import type { Condition, Rule } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import { targetOf } from '../rule/target';
import type { Address } from '../url/address';
import type { Refusal, Visit } from './judge';

export type SourceMiss = 'case' | 'slash' | 'requirement' | 'query';

interface Relaxation {
  reason: SourceMiss;
  detail: string;
  change: Partial<Rule>;
}

/** Finds the one demand of a source without which it would have matched, if there is one. */
export function findSourceMiss(
  rule: Rule,
  address: Address,
  settings: MatchSettings,
): Omit<Relaxation, 'change'> | null {
  const found = relaxationsOf(rule).find(({ change }) =>
    matchSource({ ...rule, ...change }, address, settings),
  );
  return found ? { reason: found.reason, detail: found.detail } : null;
}

export function describeRefusal(
  refusal: Exclude<Refusal, 'source'>,
  rule: Rule,
  { address, visitor }: Visit,
): string {
  switch (refusal) {
    case 'disabled':
      return 'It is switched off.';
    case 'not_started':
      return `It does not start until ${rule.startsAt}.`;
    case 'expired':
      return `It ended at ${rule.endsAt}.`;
    case 'not_served':
      if (rule.integrity === 'loop') return 'It is not served, because it is part of a loop.';
      return rule.integrity === 'self_reference'
        ? 'It is not served, because it only leads to its own source.'
        : 'It is not served, because its stored form is damaged. Save it again.';
    case 'restricted':
      return 'This path is restricted in the settings, so only automatic redirects apply to it.';
    case 'condition': {
      const failed = rule.conditions.filter((one) => !conditionHolds(one, address, visitor));
      return `It applies only when ${failed.map(describeCondition).join(' and ')}.`;
    }
    case 'self':
      return 'It would send the visitor to the address that they asked for.';
    case 'target_missing':
      return targetOf(rule).kind === 'content'
        ? `Its target, ${rule.target}, is deleted or not published.`
        : 'Its target is not a path or a web address.';
    case 'unsafe_capture':
      return 'The captured text would change the host of the target, or climb out of its folder.';
  }
}

export function describeCondition({ on, name, value, regex, negate }: Condition): string {
  const subject = name
    ? `the ${on === 'query' ? 'parameter' : on} "${name}"`
    : `the ${on === 'ip' ? 'IP address' : on}`;
  if (!value) return `${subject} is ${negate ? 'absent' : 'present'}`;
  if (regex) return `${subject} ${negate ? 'does not match' : 'matches'} ${value}`;
  return `${subject} is ${negate ? 'not ' : ''}${on === 'ip' ? `in ${value}` : `"${value}"`}`;
}

function relaxationsOf(rule: Rule): Relaxation[] {
  const relaxations: Relaxation[] = [];
  const add = (reason: SourceMiss, detail: string, change: Partial<Rule>): void => {
    relaxations.push({ reason, detail, change });
  };
  if (rule.caseSensitive) {
    add('case', 'It is case-sensitive, and the letter case differs.', { caseSensitive: false });
  }
  if (rule.strictSlash) {
    add('slash', 'It is strict about the trailing slash, which differs.', { strictSlash: false });
  }
  if (rule.caseSensitive && rule.strictSlash) {
    const detail = 'It is strict about letter case and the trailing slash, and both differ.';
    add('case', detail, { caseSensitive: false, strictSlash: false });
  }
  for (const requirement of rule.requirements) {
    const requirements = rule.requirements.filter((other) => other !== requirement);
    const detail = `The value of {${requirement.name}} does not match ${requirement.pattern}.`;
    add('requirement', detail, { requirements });
  }
  if (rule.requirements.length > 1) {
    add('requirement', 'Several values do not meet their requirements.', { requirements: [] });
  }
  if (rule.matchQuery) {
    const source = rule.match === 'regex' ? rule.source.replace(/\\\?.*/s, '$') : rule.source;
    const detail = 'The path matches, but the query is not the one that the source asks for.';
    add('query', detail, { matchQuery: false, source });
  }
  return relaxations;
}
