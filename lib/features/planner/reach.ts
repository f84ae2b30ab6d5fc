import {
  formatAddress,
  isSameAddress,
  parseAddress,
  readableUrl,
  trace,
  type Address,
  type MatchContext,
  type Rule,
  type Status,
} from '@/lib/core/engine';
import type { NewSite } from './new-site';
import { isOutside, type NewPage } from './new-url-queries';

/** What becomes of a visitor of an old URL. */
export interface Reach {
  /** The first rule. Null if none answers. */
  rule: Rule | null;
  /** All on the way. */
  rules: Rule[];
  /** The redirects that a browser follows. Flattened rules count as one. */
  hops: number;
  /** Where the last redirect leads. */
  end: Address | null;
  /** The new URL at the end. */
  page: NewPage | undefined;
  /** The 4xx that the way ends with. */
  refusal: Status | null;
  isLoop: boolean;
}

/** A new or outside URL in one hop, or a 410. */
export type Goal = NewPage | 'gone';

export function reach(graph: MatchContext, site: NewSite, from: Address, now: number): Reach {
  const { answer, hops, end: ending } = trace(graph, { url: formatAddress(from) }, now);
  const last = hops.at(-1);
  const end = answer && last?.location ? parseAddress(last.location) : null;
  const refusal = ending === 'status' ? (last?.rule.status ?? null) : null;
  return {
    rule: hops[0]?.rule ?? null,
    rules: hops.map(({ rule }) => rule),
    hops: answer ? hops.length - answer.passed.length + (answer.location ? 1 : 0) : 0,
    end,
    page: end ? site.landing(end) : undefined,
    refusal,
    isLoop: ending === 'loop',
  };
}

export function meets({ page, end, hops, refusal }: Reach, goal: Goal): boolean {
  if (goal === 'gone') return refusal === 410 && hops === 0;
  const outside = isOutside(goal) ? parseAddress(goal.path) : null;
  return hops === 1 && (outside && end ? isSameAddress(end, outside) : page === goal);
}

export function isSameReach(one: Reach, other: Reach): boolean {
  return one.rule?.status === other.rule?.status && describeReach(one) === describeReach(other);
}

/** To follow "It", as in "leads to example.com/new". */
export function describeReach({ rule, hops, end, refusal, isLoop }: Reach): string {
  if (rule === null) return 'is not redirected';
  if (isLoop) return 'runs into a loop';
  if (end === null) return hops > 0 ? `leads to a ${refusal}` : `answers ${refusal}`;
  const place = readableUrl(formatAddress(end)).replace(/^https:\/\//, '');
  return hops > 1 ? `takes ${hops} hops to ${place}` : `leads to ${place}`;
}
