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
}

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
  return { answer: answerOf(context, chain), hops: chain.links.map(hopOf), end: chain.end };
}

function answerOf(context: MatchContext, { links, end }: Chain): Answer | null {
  const first = links[0];
  if (first === undefined || end === 'loop') return null;
  const passed: Rule[] = [];
  let conditional = false;
  let last = first;
  let fragment = '';
  for (const link of links) {
    if (link !== first && !canFlatten(context, first, link)) break;
    passed.push(link.rule);
    conditional ||= link.conditional;
    // A browser keeps the fragment it has unless the next location brings its own.
    fragment = link.location?.fragment || fragment;
    last = link;
  }
  const location = last.location && formatAddress(last.location.address, fragment);
  return { status: first.rule.status, location, rule: first.rule, passed, conditional };
}

function canFlatten(context: MatchContext, first: Link, { rule, visit }: Link): boolean {
  if (!context.settings.flattenChains || !isRedirectStatus(rule.status)) return false;
  if (!isOurs(context, first.visit.address.origin, visit.address.origin)) return false;
  if (keepsMethod(first.rule.status) && !keepsMethod(rule.status)) return false;
  const isLasting =
    isPermanentStatus(rule.status) && rule.endsAt === null && rule.conditions.length === 0;
  return isLasting || !isPermanentStatus(first.rule.status);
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
