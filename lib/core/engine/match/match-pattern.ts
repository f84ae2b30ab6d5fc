import { inCase, significantParameters, type Parameter } from '@/lib/base/query-string';
import { decodeParameter, splitAt } from '@/lib/base/url-text';
import { isPlaceholder, omissiblePlaceholder, parsePattern, type Pattern } from '../rule/pattern';
import type { RuleFields } from '../rule/rule';
import { matchNothing, tryPathForms, type Capture, type Matcher } from './match';
import {
  compilePath,
  compilePlaceholders,
  isAcceptable,
  type PlaceholderReader,
} from './match-placeholders';

interface WantedParameter {
  name: string;
  read: PlaceholderReader;
  mayBeMissing: boolean;
}

export function compilePattern(rule: RuleFields): Matcher {
  const pattern = parsePattern(rule.source);
  if (pattern.problem !== null) return matchNothing;
  const readPath = compilePath(rule, pathSegments(rule, pattern));
  const wanted = rule.matchQuery ? wantedParameters(rule, pattern) : [];

  return (address, { trackingParameters }) => {
    // `/{page?}` without its placeholder and slash is empty, which a URL spells `/`.
    const inPath = tryPathForms(
      rule,
      address,
      (path) => readPath(path) ?? (path === '/' ? readPath('') : null),
    );
    if (inPath === null) return null;
    if (!rule.matchQuery) return { captures: new Map(inPath), consumed: [] };
    const consumed = significantParameters(address.parameters, wanted, trackingParameters);
    const inQuery = readParameters(rule, wanted, consumed);
    return inQuery && { captures: new Map([...inPath, ...inQuery]), consumed };
  };
}

/** Where slashes do not matter, several at the end are as good as one. */
function pathSegments({ strictSlash }: RuleFields, { segments }: Pattern): Pattern['segments'] {
  const lastFilled = segments.findLastIndex((tokens) => tokens.length > 0);
  return strictSlash ? segments : segments.slice(0, lastFilled + 2);
}

/** Those with fixed values come first, so that no placeholder takes a value that they need. */
function wantedParameters(rule: RuleFields, { query }: Pattern): WantedParameter[] {
  return query
    .toSorted((a, b) => Number(a.value.some(isPlaceholder)) - Number(b.value.some(isPlaceholder)))
    .map(({ name, value }) => {
      const omissible = omissiblePlaceholder(value);
      return {
        name: inCase(decodeParameter(name), rule.caseSensitive),
        read: compilePlaceholders(rule, [value], 'query'),
        mayBeMissing: omissible !== null && isAcceptable(rule, omissible, null, 'query'),
      };
    });
}

function readParameters(
  { caseSensitive }: RuleFields,
  wanted: readonly WantedParameter[],
  given: readonly Parameter[],
): [string, Capture][] | null {
  if (given.length > wanted.length) return null;
  const unread = new Set(given);
  const take = ({ name, read }: WantedParameter): [string, Capture][] | null => {
    for (const parameter of unread) {
      if (inCase(parameter.name, caseSensitive) !== name) continue;
      const captures = read(splitAt(parameter.raw, '=')[1]);
      if (captures === null) continue;
      unread.delete(parameter);
      return captures;
    }
    return null;
  };

  const captures: [string, Capture][] = [];
  for (const parameter of wanted) {
    const taken = take(parameter);
    if (taken === null && !parameter.mayBeMissing) return null;
    captures.push(...(taken ?? []));
  }
  return unread.size === 0 ? captures : null;
}
