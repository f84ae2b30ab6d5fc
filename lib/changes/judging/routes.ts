import {
  trace,
  type Hop,
  type MatchContext,
  type RedirectRequest,
  type Rule,
  type Trace,
} from '@/lib/core/engine';
import { MAX_HOPS, contenders } from '@/lib/core/engine/analysis';

const MAX_MOMENTS = 16;
/** A loop may have more links than the engine follows at once. */
const MAX_ROUNDS = 5;

/** `onward` is how the chain would go on, where the engine gave up on it. */
export type Route = Trace & { time: number; isFirst: boolean; onward: Hop[] };

/** Whether the rule is in force, or will be. Nothing is wrong with one that is not. */
export function hasFuture({ enabled, endsAt }: Rule, now: number): boolean {
  return enabled && (endsAt === null || Date.parse(endsAt) > now);
}

/** Follows a request now, and at each later moment when a rule on its way starts or ends. */
export function* routesOverTime(
  graph: MatchContext,
  rule: Rule,
  request: RedirectRequest,
  now: number,
): Generator<Route> {
  const start = startOf(rule, now);
  const end = rule.endsAt === null ? Infinity : Date.parse(rule.endsAt);
  for (let time = start, count = 0; time < end && count < MAX_MOMENTS; count++) {
    const route = trace(graph, request, time);
    const onward = followOnward(graph, request, route, time);
    yield { onward, time, isFirst: count === 0, ...route };

    // Where another rule answers, only the first URL bears on this one.
    const urls = [request.url];
    const hops = route.hops[0]?.rule.id === rule.id ? route.hops : [];
    for (const [index, { location }] of hops.entries()) {
      const leavesUs = route.end === 'elsewhere' && index === route.hops.length - 1;
      if (location !== null && !leavesUs) urls.push(location);
    }
    time = nextMoment(
      urls.flatMap((url) => contenders(graph, { ...request, url })),
      time,
    );
  }
}

export function startOf({ startsAt }: Rule, now: number): number {
  return startsAt === null ? now : Math.max(now, Date.parse(startsAt));
}

function nextMoment(rules: Rule[], after: number): number {
  let next = Infinity;
  for (const { startsAt, endsAt } of rules) {
    for (const boundary of [startsAt, endsAt]) {
      if (boundary !== null && Date.parse(boundary) > after)
        next = Math.min(next, Date.parse(boundary));
    }
  }
  return next;
}

/** Whether the rule is part of the loop. One that only leads into it is not. */
export function comesBackTo(rule: Rule, { onward }: Route): boolean {
  return onward.some((hop) => hop.rule.id === rule.id);
}

/** Whether the engine gave up on the chain for its length alone. */
export function isTooLong({ end, hops }: Trace): boolean {
  const last = hops.at(-1)?.location;
  return (
    end === 'loop' &&
    new Set(hops.map(({ rule }) => rule.id)).size > MAX_HOPS &&
    !hops.some(({ url }) => url === last)
  );
}

export function locationsOf(hops: readonly Hop[]): string[] {
  return hops.flatMap(({ location }) => location ?? []);
}

function followOnward(
  graph: MatchContext,
  request: RedirectRequest,
  first: Trace,
  time: number,
): Hop[] {
  const onward: Hop[] = [];
  for (let route = first, round = 0; round < MAX_ROUNDS; round++) {
    const url =
      (round === 0 ? route.end === 'loop' : isTooLong(route)) && route.hops.at(-1)?.location;
    if (!url) break;
    route = trace(graph, { ...request, url }, time);
    onward.push(...route.hops);
  }
  return onward;
}
