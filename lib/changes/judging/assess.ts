import {
  INTEGRITY_STATUSES,
  targetOf,
  trace,
  type Hop,
  type Integrity,
  type MatchContext,
  type RedirectRequest,
  type Rule,
  type Trace,
} from '@/lib/core/engine';
import { contenders, exampleRequests } from '@/lib/core/engine/analysis';
import { locationAlone } from './alone';
import { isFoundBroken } from './checked-target';
import { findHiddenPage } from './hidden-page';

export interface Finding {
  integrity: Exclude<Integrity, 'ok'>;
  /** The addresses that an example visitor passes. */
  path: string[];
  /** The rules that answer on the way. For a shadowed rule, the one that wins. */
  ruleIds: string[];
  /** The way closes a loop, though the rule stays in service for its other addresses. */
  loopsForSome?: boolean;
  /** The way goes on through rules that the reader may not see. */
  isCut?: boolean;
}

export interface Examination {
  finding: Finding | null;
  /** A loop that any of the examples runs into, whatever the finding is. */
  loop: Finding | null;
  /** Every address on which the verdict rests. Empty if no example was found. */
  urls: string[];
}

const MAX_MOMENTS = 16;

/** The worst that is wrong with a rule, found by following its examples. Null if nothing is. */
export function assess(graph: MatchContext, rule: Rule, now: number): Finding | null {
  return hasFuture(rule, now) ? examine(graph, rule, now).finding : null;
}

/** Whether the rule is in force, or will be. Nothing is wrong with one that is not. */
export function hasFuture({ enabled, endsAt }: Rule, now: number): boolean {
  return enabled && (endsAt === null || Date.parse(endsAt) > now);
}

export function examine(
  graph: MatchContext,
  rule: Rule,
  now: number,
  examples = exampleRequests(rule),
): Examination {
  const urls = examples.map(({ url }) => url);
  const findings: Finding[] = [];
  const defeats: Trace[] = [];
  const answered = new Set<RedirectRequest>();
  const loops = new Map<RedirectRequest, Finding>();
  for (const example of examples) {
    for (const route of routesOverTime(graph, rule, example, now)) {
      if (route.hops[0]?.rule.id !== rule.id) {
        defeats.push(route);
        continue;
      }
      answered.add(example);
      urls.push(...[...route.hops, ...route.onward].flatMap(({ location }) => location ?? []));
      const integrity = judgeRoute(graph, rule, route);
      // A loop counts whenever it will happen; anything milder only if it is the next thing to.
      if (integrity === 'loop') loops.set(example, loops.get(example) ?? along(route, integrity));
      else if (integrity && route.isFirst) findings.push(along(route, integrity));
    }
  }
  const [loop = null] = loops.values();
  if (answered.size === 0)
    return { finding: whySilent(graph, rule, examples, defeats), loop, urls };
  if (loops.size === answered.size) return { finding: loop, loop, urls };

  // The engine lets a looping request pass, so the rule need not stop serving its other addresses.
  if (loop) findings.unshift({ ...loop, integrity: 'chain', loopsForSome: true });
  const hidden = findHiddenPage(graph, rule, examples, startOf(rule, now));
  if (hidden !== null)
    findings.push({ integrity: 'hides_page', path: [hidden], ruleIds: [rule.id] });
  return { finding: findings.sort((a, b) => severity(a) - severity(b))[0] ?? null, loop, urls };
}

/** `onward` is how the way would go on, where it ends in a loop. */
type Route = Trace & { isFirst: boolean; onward: Hop[] };

/** Follows a request now, and at each later moment when a rule on its way starts or ends. */
function* routesOverTime(
  graph: MatchContext,
  rule: Rule,
  request: RedirectRequest,
  now: number,
): Generator<Route> {
  const start = startOf(rule, now);
  const end = rule.endsAt === null ? Infinity : Date.parse(rule.endsAt);
  for (let time = start, count = 0; time < end && count < MAX_MOMENTS; count++) {
    const route = trace(graph, request, time);
    const url = route.end === 'loop' && route.hops.at(-1)?.location;
    const onward = url ? trace(graph, { ...request, url }, time).hops : [];
    yield { onward, isFirst: count === 0, ...route };

    // Where another rule answers, only the first address bears on this one.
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

function startOf({ startsAt }: Rule, now: number): number {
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

function judgeRoute(
  graph: MatchContext,
  rule: Rule,
  { hops, onward }: Route,
): Finding['integrity'] | null {
  // A rule that only leads into a loop is not part of it.
  if (onward.some((hop) => hop.rule.id === rule.id)) return 'loop';
  if (hops[1] === undefined) return isFoundBroken(graph, rule) ? 'broken_target' : null;
  return hops[1].location === null ? 'broken_target' : 'chain';
}

function whySilent(
  graph: MatchContext,
  rule: Rule,
  examples: RedirectRequest[],
  defeats: Trace[],
): Finding | null {
  const [example] = examples;
  if (!example) return null;
  const itself = { path: [example.url], ruleIds: [rule.id] };
  if (rule.target !== null && !firesAlone(graph, rule, examples)) {
    const { reference } = targetOf(rule);
    const isGone = reference !== null && !graph.content?.urlOf(reference);
    return { integrity: isGone ? 'broken_target' : 'self_reference', ...itself };
  }
  const winners = defeats.map(({ hops }) => hops[0]?.rule);
  const [winner] = winners;
  const alwaysLoses = winner && winners.every((other) => other && isNoNarrower(other, rule));
  return alwaysLoses ? { ...itself, integrity: 'shadowed', ruleIds: [winner.id] } : null;
}

function firesAlone(graph: MatchContext, rule: Rule, examples: RedirectRequest[]): boolean {
  // A catch-all that leads to its own https address still has work to do for http visitors.
  const overHttp = examples.map((example) => ({
    ...example,
    url: example.url.replace(/^https/, 'http'),
  }));
  const requests = rule.match === 'exact' ? examples : [...examples, ...overHttp];
  // In `https://example.org$1`, an example's capture may be barred from the host while others fire.
  const { origin, rest } = targetOf(rule);
  const isJoinedToHost = origin !== '' && /^[^/?#]/.test(rest);
  const tried = isJoinedToHost ? { ...rule, target: `${origin}/${rest}` } : rule;
  return requests.some((request) => locationAlone(graph, tried, request) !== null);
}

/** Winning an example proves little if the winner asks for something that the loser does not. */
function isNoNarrower(winner: Rule, loser: Rule): boolean {
  const loserConditions = loser.conditions.map((condition) => JSON.stringify(condition));
  return (
    (loser.matchQuery || !winner.matchQuery) &&
    (loser.caseSensitive || !winner.caseSensitive) &&
    (loser.strictSlash || !winner.strictSlash) &&
    (loser.match === 'exact' || winner.match !== 'exact') &&
    winner.conditions.every((condition) => loserConditions.includes(JSON.stringify(condition)))
  );
}

function along({ hops }: Trace, integrity: Finding['integrity']): Finding {
  const path = [...hops.map(({ url }) => url), hops.at(-1)?.location].filter(
    (url) => url !== null && url !== undefined,
  );
  return { integrity, path, ruleIds: hops.map(({ rule }) => rule.id) };
}

function severity({ integrity }: Finding): number {
  return INTEGRITY_STATUSES.indexOf(integrity);
}
