import type { MatchContext } from '../lookup/context';
import { sortByPrecedence } from '../lookup/precedence';
import type { Visitor } from '../match/conditions';
import type { Rule, Status } from '../rule/rule';
import { isSameAddress, parseAddressLazily, type Address } from '../url/address';
import { hostsServing } from '../url/hosts';
import { withoutWww, type Origin } from '../url/origin';
import type { RedirectRequest } from '../url/request';
import { judge, type Firing, type Visit } from './judge';

export const MAX_HOPS = 20;
/** A loop that repeats a capture multiplies the path at each hop, and cannot be given all 20. */
const MAX_FOLLOWED_LENGTH = 32_768;

export interface Link extends Firing {
  visit: Visit;
  /** A condition decided, on this rule or on one that would have outranked it. */
  conditional: boolean;
  /** When a rule that outranks this one starts. Infinity if none is waiting. */
  until: number;
}

export interface Chain {
  links: Link[];
  /** The last location has no rule, is not ours to follow, answers 4xx, or closes a loop. */
  end: 'unmatched' | 'elsewhere' | 'status' | 'loop';
  /** The visit that no rule answered, if the chain ended with one. */
  unanswered?: Visit;
  /** When a rule starts to answer that visit. */
  unansweredUntil?: number;
}

/** Follows a request from rule to rule, as a browser would. */
export function followChain(context: MatchContext, request: RedirectRequest, now: number): Chain {
  const links: Link[] = [];
  const start = parseAddressLazily(request.url);
  if (start === null) return { links, end: 'unmatched' };

  let visit: Visit = { address: start, visitor: request, now };
  for (;;) {
    const link = answerVisit(context, visit);
    if (typeof link === 'number') {
      return { links, end: 'unmatched', unanswered: visit, unansweredUntil: link };
    }
    links.push(link);
    if (link.location === null) return { links, end: 'status' };
    const { address } = link.location;
    if (
      links.length > MAX_HOPS ||
      links.some((seen) => isSameAddress(seen.visit.address, address))
    ) {
      return { links, end: 'loop' };
    }
    if (!isFollowed(context, start.origin, address.origin)) return { links, end: 'elsewhere' };
    if (address.path.length + address.query.length > MAX_FOLLOWED_LENGTH) {
      return { links, end: 'loop' };
    }
    visit = { address, visitor: afterRedirect(visit.visitor, link.rule.status), now };
  }
}

/** The rules that may match an address, in order of precedence. */
export function rankedCandidates(context: MatchContext, address: Address): Rule[] {
  const { rules, settings } = context;
  const hosts = hostsServing(address, settings);
  const stored = sortByPrecedence(rules.candidates(address, settings), hosts);
  return context.supplyRules ? [...context.supplyRules(address), ...stored] : stored;
}

/** Whether a chain may be flattened onto this origin. That changes answers, so the port must fit too. */
export function isOurs({ content }: MatchContext, start: Origin, origin: Origin): boolean {
  return origin.host === start.host || (content?.ownsHost(origin.host) ?? false);
}

/** Whether the rules are known to answer for this origin, whichever request led there. */
export function isServed(context: MatchContext, origin: Origin): boolean {
  const { content, rules, settings } = context;
  const hosts = hostsServing({ origin }, settings);
  // Another port of a site's host is often another server, so it is not known to be ours.
  const siteHosts =
    origin.host === origin.hostname ? hosts : hosts.filter((host) => /:\d+$/.test(host));
  return (
    rules.namesHost(origin.host) ||
    hosts.some((host) => settings.servedHosts.includes(host)) ||
    siteHosts.some((host) => content?.ownsHost(host)) ||
    (context.alsoFollows?.(origin) ?? false)
  );
}

/** The link, or else the time until which no rule answers. */
function answerVisit(context: MatchContext, visit: Visit): Link | number {
  let conditional = false;
  let until = Infinity;
  for (const rule of rankedCandidates(context, visit.address)) {
    const verdict = judge(context, rule, visit);
    if (verdict === 'condition') conditional = true;
    if (verdict === 'not_started')
      until = Math.min(until, Date.parse(rule.startsAt ?? '') || until);
    if (typeof verdict === 'string') continue;
    conditional ||= rule.conditions.length > 0;
    return { rule, match: verdict.match, location: verdict.location, visit, conditional, until };
  }
  return until;
}

function isFollowed(context: MatchContext, start: Origin, origin: Origin): boolean {
  return (
    origin.host === start.host ||
    withoutWww(origin.host) === withoutWww(start.host) ||
    isServed(context, origin)
  );
}

/** Browsers turn to GET after a 303, and after a 301 or 302 in answer to a POST. */
function afterRedirect(visitor: Visitor, status: Status): Visitor {
  const { method = 'GET', headers, ip } = visitor;
  const turnsToGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST';
  return turnsToGet ? { method: 'GET', headers, ip } : visitor;
}
