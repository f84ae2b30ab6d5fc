import type { MatchContext } from '../lookup/context';
import { whyItWins } from '../lookup/precedence';
import { matchSource } from '../match/match-source';
import type { Rule } from '../rule/rule';
import { formatAddress, parseAddress } from '../url/address';
import { hostsServing } from '../url/hosts';
import type { RedirectRequest } from '../url/request';
import { followChain, rankedCandidates } from './chain';
import { judge, type Refusal, type Visit } from './judge';
import { describeRefusal, findSourceMiss, type SourceMiss } from './miss-reasons';
import { traceOf, type Trace } from './resolve';

const MAX_NEAR_MISSES_PER_HOP = 10;

/** A rule that an editor might have expected to answer. */
export interface NearMiss {
  rule: Rule;
  /** The URL of the hop. */
  url: string;
  reason: Exclude<Refusal, 'source'> | SourceMiss | 'outranked';
  /** A sentence for editors. */
  detail: string;
}

export interface Explanation extends Trace {
  nearMisses: NearMiss[];
}

/** The answer, the way there, and at each hop the rules that nearly answered. */
export function explain(context: MatchContext, request: RedirectRequest, now: number): Explanation {
  const chain = followChain(context, request, now);
  const nearMisses = chain.links.flatMap(({ visit, rule }) => nearMissesAt(context, visit, rule));
  if (chain.unanswered) nearMisses.push(...nearMissesAt(context, chain.unanswered, null));
  return { ...traceOf(context, chain), nearMisses };
}

/**
 * Every enabled rule whose host, path and query match this one request, in order of precedence,
 * whatever its schedule and conditions.
 */
export function contenders(context: MatchContext, request: RedirectRequest): Rule[] {
  const address = parseAddress(request.url);
  if (address === null) return [];
  return rankedCandidates(context, address).filter(
    (rule) => rule.enabled && matchSource(rule, address, context.settings) !== null,
  );
}

function nearMissesAt(context: MatchContext, visit: Visit, winner: Rule | null): NearMiss[] {
  const url = formatAddress(visit.address);
  const rules = new Set([
    ...rankedCandidates(context, visit.address),
    ...context.rules.queryRulesNear(visit.address, context.settings),
  ]);
  const misses: NearMiss[] = [];
  for (const rule of rules) {
    const miss = rule === winner ? null : whyNot(context, rule, visit, winner);
    if (miss && misses.push({ rule, url, ...miss }) >= MAX_NEAR_MISSES_PER_HOP) break;
  }
  return misses;
}

function whyNot(
  context: MatchContext,
  rule: Rule,
  visit: Visit,
  winner: Rule | null,
): Pick<NearMiss, 'reason' | 'detail'> | null {
  const verdict = judge(context, rule, visit);
  if (verdict === 'source') return findSourceMiss(rule, visit.address, context.settings);
  if (typeof verdict === 'string') {
    return { reason: verdict, detail: describeRefusal(verdict, rule, visit) };
  }
  if (winner === null) return null;
  const why = whyItWins(winner, rule, hostsServing(visit.address, context.settings));
  return { reason: 'outranked', detail: `Redirect ${winner.id} wins because it ${why}.` };
}
