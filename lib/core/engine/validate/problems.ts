import { decode, splitAt } from '@/lib/base/url-text';
import { toUrlRe2 } from '../expression/expression';
import { findExpressionProblem } from '../expression/expression-problems';
import { conditionRe2, HEADER_NAME } from '../match/conditions';
import { parsePattern } from '../rule/pattern';
import type { Condition, RuleFields } from '../rule/rule';
import { parseIpRange } from '../url/ip';
import { findTargetProblem } from './target-problems';

const MAX_SOURCE_LENGTH = 2048;
/** With the longest source, this keeps a pattern within the size of expression that compiles. */
const MAX_PLACEHOLDERS = 50;

export interface RuleProblem {
  /** A path such as `source` or `conditions.1.value`. */
  field: string;
  message: string;
}

/** What keeps a tidied rule, taken alone, from working as its editor means it to. */
export function findRuleProblems(fields: RuleFields): RuleProblem[] {
  const problems: RuleProblem[] = [];
  const report = (field: string, message: string | null): void => {
    if (message !== null) problems.push({ field, message });
  };

  report('source', findSourceProblem(fields));
  if (problems.length === 0) {
    report('target', findTargetProblem(fields));
    fields.requirements.forEach(({ pattern }, at) => {
      report(`requirements.${at}.name`, findRequirementNameProblem(fields, at));
      if (!pattern) return;
      const re2 = toUrlRe2(pattern, fields.caseSensitive);
      report(`requirements.${at}.pattern`, findExpressionProblem(pattern, re2));
    });
  }
  fields.conditions.forEach((condition, at) => {
    report(`conditions.${at}.name`, findConditionNameProblem(condition));
    report(`conditions.${at}.value`, findConditionValueProblem(condition));
  });
  return problems;
}

function findSourceProblem(fields: RuleFields): string | null {
  const { source, match } = fields;
  if (source.length > MAX_SOURCE_LENGTH && [...decode(source)].length > MAX_SOURCE_LENGTH) {
    return `Use at most ${MAX_SOURCE_LENGTH.toLocaleString('en')} characters.`;
  }
  if (match === 'regex')
    return findExpressionProblem(source, toUrlRe2(source, fields.caseSensitive));
  const pattern = match === 'pattern' ? parsePattern(source) : null;
  if (pattern?.problem) return pattern.problem;
  if (pattern && pattern.placeholders.length > MAX_PLACEHOLDERS) {
    return `Use at most ${MAX_PLACEHOLDERS} placeholders.`;
  }
  const hasQuery = pattern ? pattern.query.length > 0 : splitAt(source, '?')[1] !== '';
  return hasQuery && !fields.matchQuery
    ? 'This source has a query, but the redirect ignores queries. Turn on query matching, or remove the part from the "?" on.'
    : null;
}

function findRequirementNameProblem(fields: RuleFields, at: number): string | null {
  if (fields.match !== 'pattern')
    return 'Only a pattern has placeholders. Remove this requirement.';
  const name = fields.requirements[at]?.name;
  if (!name) return 'Choose the placeholder that this requirement is for.';
  if (!parsePattern(fields.source).placeholders.some((placeholder) => placeholder.name === name)) {
    return `The source has no placeholder {${name}}.`;
  }
  const isRepeated = fields.requirements.slice(0, at).some((other) => other.name === name);
  return isRepeated ? `{${name}} has a requirement already. Join the two.` : null;
}

function findConditionNameProblem({ on, name }: Condition): string | null {
  if (on === 'query') return null;
  if (on !== 'header' && on !== 'cookie') {
    return name ? `A condition on the ${on} takes no name. Remove it.` : null;
  }
  if (!name) return `Enter the name of the ${on}.`;
  if (on === 'cookie') {
    return /[\s;=]/.test(name) ? 'A cookie name has no spaces, ";" or "=".' : null;
  }
  return HEADER_NAME.test(name)
    ? null
    : `"${name}" is not a header name. Write one such as Accept-Language.`;
}

function findConditionValueProblem(condition: Condition): string | null {
  const { on, value } = condition;
  if (!value) {
    const isAlwaysPresent = on === 'method' || on === 'scheme' || on === 'path';
    return isAlwaysPresent ? `Every request has a ${on}. Enter the one to look for.` : null;
  }
  if (condition.regex) return findExpressionProblem(value, conditionRe2(condition));
  if (on === 'scheme' && !/^https?$/i.test(value)) return 'The scheme is http or https.';
  if (on === 'path' && !value.startsWith('/')) return 'Start the path with a slash.';
  return on === 'ip' && parseIpRange(value) === null
    ? `"${value}" is not an IP address or range. Write one such as 192.0.2.1 or 192.0.2.0/24.`
    : null;
}
