import type { Condition } from '@/lib/core/engine';
import { escapeExpression } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import { withPath, type PathTest, type Place } from './nginx-answer';
import type { NginxDirective } from './nginx-syntax';
import { narrow } from './scope';

type Subject = Pick<Condition, 'on' | 'name'>;

const SUBJECTS = new Map<string, Subject>([
  ['$host', { on: 'header', name: 'host' }],
  ['$scheme', { on: 'scheme' }],
  ['$request_method', { on: 'method' }],
  ['$remote_addr', { on: 'ip' }],
  ['$args', { on: 'query' }],
  ['$query_string', { on: 'query' }],
  ['$uri', { on: 'path' }],
]);

/** The words between the brackets of an `if`. */
export function testWords({ args }: NginxDirective): string[] {
  const words = [...args];
  words[0] = words[0]?.replace(/^\(/, '') ?? '';
  words.push(words.pop()?.replace(/\)$/, '') ?? '');
  return words.filter((word, at) => word !== '' || (at > 0 && at < words.length - 1));
}

/** The place inside an `if`. */
export function placeInside(directive: NginxDirective, place: Place): Place {
  const [variable = '', operator, value = ''] = testWords(directive);
  const negate = operator?.startsWith('!') ?? false;
  const regex = operator?.includes('~') ?? false;
  const caseSensitive = !operator?.endsWith('*');
  const isComparison = operator !== undefined && /^(?:!?=|!?~\*?)$/.test(operator);

  if (isComparison && !negate && (variable === '$uri' || variable === '$request_uri')) {
    return withPath(place, pathTest(variable, value, { regex, caseSensitive }));
  }
  const subject = subjectOf(variable);
  if (subject === undefined || (operator !== undefined && !isComparison) || /\$\w/.test(value)) {
    throw new Unsupported(`Waypost cannot test the condition on line ${directive.line}.`);
  }
  const test: Condition =
    value === ''
      ? { ...subject, negate: operator === '=' }
      : { ...subject, value, regex, caseSensitive, negate };
  return { ...place, ...narrow(place, test) };
}

/** `$uri` is the decoded path. `$request_uri` is the path and query as they were sent. */
export function pathTest(
  variable: string,
  value: string,
  { regex, caseSensitive }: { regex: boolean; caseSensitive: boolean },
): PathTest {
  const expression = regex ? value : `^${escapeExpression(value)}$`;
  if (variable === '$uri') return { expression, caseSensitive };
  const decoded = expression.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return escapeExpression(decodeURIComponent(run));
    } catch {
      throw new Unsupported(`${run} is not UTF-8, so no expression can match it.`);
    }
  });
  return { expression: decoded, caseSensitive, matchQuery: true };
}

function subjectOf(variable: string): Subject | undefined {
  const [, family, name] = /^\$(http|arg|cookie)_(\w+)$/.exec(variable) ?? [];
  if (name === undefined) return SUBJECTS.get(variable);
  if (family === 'http') return { on: 'header', name: name.replaceAll('_', '-').toLowerCase() };
  return { on: family === 'arg' ? 'query' : 'cookie', name };
}
