import { memoizeObject } from '@/lib/base/memoize';
import { decode } from '@/lib/base/url-text';
import { isPlaceholder, parsePattern } from '../rule/pattern';
import { MATCH_KINDS, type Rule } from '../rule/rule';
import { sourceKey } from './outline';

interface Step {
  /** Why the winner won, to follow "because it". */
  reason: string;
  /** Negative if `a` wins. `hosts` are the rule hosts that serve the request, best first. */
  compare(a: Rule, b: Rule, hosts: readonly string[]): number;
}

/** For each pattern, numbers that are compared in turn. The smaller is the more specific. */
const patternRank = memoizeObject((rule: Rule): number[] => {
  const { placeholders, segments } = parsePattern(rule.source);
  const types = placeholders.map(({ type }) => type);
  const looseness = types.includes('rest') ? 2 : Number(types.includes('optional'));
  const inPath = segments.flatMap((tokens, at) => tokens.filter(isPlaceholder).map(() => -at));
  const positions = placeholders.map((_, at) => inPath[at] ?? Number.MIN_SAFE_INTEGER);
  return [looseness, placeholders.length, ...positions];
});

/** Raise it whenever the steps change: feed clients report it, so the server knows who ranks otherwise. */
export const RANKING_VERSION = 2;

const STEPS: readonly Step[] = [
  { reason: 'has a higher priority', compare: (a, b) => b.priority - a.priority },
  {
    reason: 'names the host more closely',
    compare: (a, b, hosts) => hosts.indexOf(a.host) - hosts.indexOf(b.host),
  },
  {
    reason: `is of an earlier kind (${MATCH_KINDS.join(', ')})`,
    compare: (a, b) => MATCH_KINDS.indexOf(a.match) - MATCH_KINDS.indexOf(b.match),
  },
  { reason: 'also matches the query', compare: (a, b) => +b.matchQuery - +a.matchQuery },
  { reason: 'is the more specific pattern', compare: comparePatterns },
  { reason: 'has the longer source', compare: (a, b) => literalLength(b) - literalLength(a) },
  { reason: 'has more conditions', compare: (a, b) => b.conditions.length - a.conditions.length },
  {
    reason: 'is stricter about letter case or the trailing slash',
    compare: (a, b) => +b.caseSensitive + +b.strictSlash - +a.caseSensitive - +a.strictSlash,
  },
  { reason: 'is scheduled', compare: (a, b) => +isScheduled(b) - +isScheduled(a) },
  { reason: 'starts later', compare: (a, b) => scheduledStart(b) - scheduledStart(a) },
  {
    reason: 'is older',
    compare: (a, b) => a.id.length - b.id.length || Number(a.id > b.id) - Number(a.id < b.id),
  },
];

/** Sorts in place, the winner first. */
export function sortByPrecedence(rules: Rule[], hosts: readonly string[]): Rule[] {
  if (rules.length < 2) return rules;
  return rules.sort((a, b) => {
    for (const step of STEPS) {
      const order = step.compare(a, b, hosts);
      if (order !== 0) return order;
    }
    return 0;
  });
}

/** The step of precedence that decided, as in "has a higher priority". */
export function whyItWins(winner: Rule, loser: Rule, hosts: readonly string[]): string {
  return STEPS.find((step) => step.compare(winner, loser, hosts) !== 0)?.reason ?? 'comes first';
}

function comparePatterns(a: Rule, b: Rule): number {
  if (a.match !== 'pattern') return 0;
  const other = patternRank(b);
  return (
    patternRank(a)
      .map((rank, at) => rank - (other[at] ?? 0))
      .find((order) => order !== 0) ?? 0
  );
}

function literalLength({ match, source }: Rule): number {
  if (match === 'prefix') return sourceKey(source).length;
  return match === 'contains' ? decode(source).length : 0;
}

/** Only exact and prefix rules are known to have the same source when all earlier steps tie. */
export function isScheduled({ match, startsAt, endsAt }: Rule): boolean {
  return (match === 'exact' || match === 'prefix') && (startsAt !== null || endsAt !== null);
}

function scheduledStart(rule: Rule): number {
  return (isScheduled(rule) && Date.parse(rule.startsAt ?? '')) || Number.MIN_SAFE_INTEGER;
}
