import { exampleRequests } from '@/lib/engine/examples';
import { contenders } from '@/lib/engine/explain';
import type { RedirectRequest } from '@/lib/engine/request';
import { trace, type MatchContext, type Trace } from '@/lib/engine/resolve';
import { INTEGRITY_STATUSES, type Integrity, type Rule } from '@/lib/engine/rule';
import { locationAlone } from './alone';
import { isFoundBroken } from './checked-target';
import { findHiddenPage } from './hidden-page';

export interface Finding {
  integrity: Exclude<Integrity, 'ok'>;
  /** The addresses that an example visitor passes. */
  path: string[];
  /** The rules that answer on the way. For a shadowed rule, the one that wins. */
  ruleIds: string[];
}

const MAX_MOMENTS = 16;

/** The worst that is wrong with a rule, found by following its examples. Null if nothing is. */
export function assess(graph: MatchContext, rule: Rule, now: number): Finding | null {
  if (!rule.enabled || (rule.endsAt !== null && Date.parse(rule.endsAt) <= now)) return null;
  const examples = exampleRequests(rule);
  const findings: Finding[] = [];
  const defeats: Trace[] = [];
  let hasAnswered = false;
  for (const example of examples) {
    for (const route of routesOverTime(graph, rule, example, now)) {
      if (route.hops[0]?.rule.id !== rule.id) {
        defeats.push(route);
        continue;
      }
      const integrity = judgeRoute(graph, rule, example, route);
      // A loop counts whenever it will happen; anything milder only if it is the next thing to.
      if (integrity === 'loop' || (integrity && route.isFirst))
        findings.push(along(route, integrity));
      hasAnswered = true;
    }
  }
  if (!hasAnswered) return whySilent(graph, rule, examples, defeats);
  const hidden = findHiddenPage(graph, rule, examples, startOf(rule, now));
  if (hidden !== null)
    findings.push({ integrity: 'hides_page', path: [hidden], ruleIds: [rule.id] });
  return findings.sort((a, b) => severity(a) - severity(b))[0] ?? null;
}

type Route = Trace & { time: number; isFirst: boolean };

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
    yield { ...route, time, isFirst: count === 0 };

    const urls = [request.url];
    for (const [index, { location }] of route.hops.entries()) {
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
  request: RedirectRequest,
  { hops, end, time }: Route,
): Finding['integrity'] | null {
  if (end === 'loop') {
    // A rule that only leads into a loop is not part of it.
    const onward = trace(graph, { ...request, url: hops.at(-1)?.location ?? request.url }, time);
    if (onward.hops.some((hop) => hop.rule.id === rule.id)) return 'loop';
  }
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
    const reference = /^(page|file):[^?#]*/.exec(rule.target)?.[0];
    const isGone = reference !== undefined && !graph.content?.urlOf(reference);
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
  return requests.some((request) => locationAlone(graph, rule, request) !== null);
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
