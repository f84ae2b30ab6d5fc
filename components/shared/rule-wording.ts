import type { Condition, Requirement } from '@/lib/core/engine';
import { describeCondition } from '@/lib/core/engine/analysis';

export function requirementLine({ name, pattern, replacement }: Requirement): string {
  const demand = pattern ? `must match ${pattern}` : 'can be anything';
  return `{${name}} ${demand}${replacement ? `, and becomes "${replacement}"` : ''}`;
}

/** In the words that the test tool uses for a condition that failed. */
export function conditionLine(condition: Condition): string {
  const note = condition.caseSensitive ? ', in this letter case' : '';
  return `Only when ${describeCondition(condition)}${note}`;
}
