import { decode, decodeParameter, unseal } from '@/lib/base/url-text';
import type { MatchContext } from '../lookup/context';
import { isPermanentStatus, isRedirectStatus, type Rule, type Status } from '../rule/rule';
import { formatAddress } from '../url/address';
import type { RedirectRequest } from '../url/request';
import { followChain, isOurs, type Chain, type Link } from './chain';

export interface Answer {
  status: Status;
  /** Absolute and ASCII. Null for a 4xx. */
  location: string | null;
  rule: Rule;
  /** The first rule and each one flattened through. These get the hit. */
  passed: Rule[];
  /** The answer depended on a condition, including one that failed on a higher-ranked rule. */
  conditional: boolean;
  /** When a rule starts that will change this answer. Infinity if none is waiting. */
  until: number;
}

export interface Hop {
  url: string;
  rule: Rule;
  location: string | null;
  /** Decoded, by name or number. */
  captures: Record<string, string>;
}

export interface Trace {
  answer: Answer | null;
  /** All hops followed: also those past where flattening stops, and those of a loop. */
  hops: Hop[];
  end: Chain['end'];
  /** Why the first hop is not flattened through the second. */
  unflattened: FlatteningObstacle | null;
}

export type FlatteningObstacle =
  'setting' | 'status' | 'host' | 'method' | 'temporary' | 'ends' | 'conditions';

/** What to answer a visitor, or null to let the request pass. Never throws. */
export function resolve(
  context: MatchContext,
  request: RedirectRequest,
  now: number,
): Answer | null {
  return answerOf(context, followChain(context, request, now));
}

/** The same answer, with the way there. */
export function trace(context: MatchContext, request: RedirectRequest, now: number): Trace {
  return traceOf(context, followChain(context, request, now));
}

export function traceOf(context: MatchContext, chain: Chain): Trace {
  const [first, second] = chain.links;
  return {
    answer: answerOf(context, chain),
    hops: chain.links.map(hopOf),
    end: chain.end,
    unflattened: first && second ? findObstacle(context, first, second) : null,
  };
}

function answerOf(context: MatchContext, chain: Chain): Answer | null {
  const { links, end } = chain;
  const first = links[0];
  if (first === undefined || end === 'loop') return null;
  const passed: Rule[] = [];
  let conditional = false;
  let until = Infinity;
  let last = first;
  let fragment = '';
  for (const link of links) {
    if (link !== first && findObstacle(context, first, link) !== null) break;
    passed.push(link.rule);
    conditional ||= link.conditional;
    until = Math.min(until, link.until);
    // A browser keeps the fragment it has unless the next location brings its own.
    fragment = link.location?.fragment || fragment;
    last = link;
  }
  const location = last.location && formatAddress(last.location.address, fragment);
  // A rule that starts at the location will be flattened through.
  if (context.settings.flattenChains) {
    until = Math.min(until, links[passed.length]?.until ?? chain.unansweredUntil ?? until);
  }
  return { status: first.rule.status, location, rule: first.rule, passed, conditional, until };
}

function findObstacle(
  context: MatchContext,
  first: Link,
  { rule, visit }: Link,
): FlatteningObstacle | null {
  if (!context.settings.flattenChains) return 'setting';
  if (!isRedirectStatus(rule.status)) return 'status';
  if (!isOurs(context, first.visit.address.origin, visit.address.origin)) return 'host';
  if (keepsMethod(first.rule.status) && !keepsMethod(rule.status)) return 'method';
  if (!isPermanentStatus(first.rule.status)) return null;
  if (!isPermanentStatus(rule.status)) return 'temporary';
  if (rule.endsAt !== null) return 'ends';
  return rule.conditions.length > 0 ? 'conditions' : null;
}

function keepsMethod(status: Status): boolean {
  return status === 307 || status === 308;
}

function hopOf({ visit, rule, location, match }: Link): Hop {
  const captures = [...match.captures].map(([name, { raw, from }]): [string, string] => [
    name,
    from === 'path' ? decode(raw) : decodeParameter(raw),
  ]);
  return {
    url: formatAddress(visit.address),
    rule,
    location: location && formatAddress(location.address, location.fragment),
    captures: Object.fromEntries(
      captures.map(([name, text]) => [name, text.split('%').map(unseal).join('%')]),
    ),
  };
}
