import { compile, toUrlRe2 } from '../expression/expression';
import { parsePattern } from '../rule/pattern';
import type { RuleFields } from '../rule/rule';
import { parseTarget, type Target } from '../rule/target';

/** Judges the captures that a target uses. The source must be valid. */
export function findTargetProblem(fields: RuleFields): string | null {
  const target = parseTarget(fields.target ?? '');
  const inReference = target.reference === null ? [] : parseTarget(`/${target.reference}`).values;
  const used = [...inReference, ...target.values].map(({ written }) => written.replace(/[?*]/, ''));
  const offered = used.length > 0 ? capturesOffered(fields) : [];
  const unknown = used.find(
    (value) => !offered.includes(value) && !(fields.match === 'exact' && value === '$0'),
  );
  if (unknown !== undefined) {
    const has = offered.length === 0 ? 'captures nothing' : `offers ${offered.join(', ')}`;
    const literal = unknown.startsWith('$')
      ? 'dollar sign itself, write %24'
      : 'brace itself, write %7B';
    return `The target uses ${unknown}, but the source ${has}. For the ${literal}.`;
  }
  if (inReference.length > 0) {
    return 'A capture cannot be part of a page or file reference. Use it in the query or fragment.';
  }
  return hasCaptureInHost(fields, target)
    ? 'A capture cannot be part of the host. Put a slash between the host and the capture.'
    : null;
}

/** What a target may use, as it would write them. */
export function capturesOffered({
  match,
  source,
  caseSensitive,
}: Pick<RuleFields, 'match' | 'source' | 'caseSensitive'>): string[] {
  if (match === 'prefix') return ['$1'];
  if (match === 'pattern') return parsePattern(source).placeholders.map(({ name }) => `{${name}}`);
  const expression = match === 'regex' ? compile(toUrlRe2(source, caseSensitive)) : null;
  if (expression === null) return [];
  return [
    ...Array.from({ length: Math.min(expression.groupCount(), 9) + 1 }, (_, at) => `$${at}`),
    ...Object.keys(expression.namedGroups()).map((name) => `{${name}}`),
  ];
}

/** `https://example.org$1` is fine where the capture can bring its own slash. */
function hasCaptureInHost({ match, source }: RuleFields, { origin, rest }: Target): boolean {
  if (origin === '' || /^(?:[/?#]|$)/.test(rest)) return false;
  const isWholeHost = /(?:\.[\p{L}\p{N}-]*[\p{L}\p{N}]|:\d+|localhost|\])$/u.test(origin);
  const continuesHost = /^[^/?#]*\.[^/?#]*\./.test(rest);
  const canBringSlash = match !== 'pattern' || /[^/]\{[\w-]+\*\}|=\{/.test(source);
  return !isWholeHost || continuesHost || !canBringSlash;
}
