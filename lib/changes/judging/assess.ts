import type { JudgingGraph } from '@/lib/changes/context/graph';
import {
  hasFixedPath,
  targetOf,
  type RedirectRequest,
  type Rule,
  type Trace,
} from '@/lib/core/engine';
import { exampleRequests } from '@/lib/core/engine/analysis';
import { findDeadEnd } from './dead-ends';
import { along, worstOf, type Finding, type PageEvidence } from './finding';
import { findHiddenAtSource, findHiddenPages } from './hidden-pages';
import { findOutrankedCampaign } from './outranked-campaign';
import { findRemovedTargets } from './removed-targets';
import { comesBackTo, hasFuture, locationsOf, routesOverTime, type Route } from './routes';
import { whySilent } from './silent';
import { findPossibleLoop } from './unknown-hosts';

export interface Examination {
  finding: Finding | null;
  /** A loop that any of the examples runs into, whatever the finding is. */
  loop: Finding | null;
  /** Every URL on which the verdict rests. Empty if no example was found. */
  urls: string[];
}

/** The worst that is wrong with a rule. Null if nothing is. */
export async function assess(
  graph: JudgingGraph,
  rule: Rule,
  now: number,
): Promise<Finding | null> {
  return (await assessEach(graph, [rule], now))[0] ?? null;
}

export async function assessEach(
  graph: JudgingGraph,
  rules: readonly Rule[],
  now: number,
): Promise<(Finding | null)[]> {
  const evidence = await consultPages(graph, rules, now);
  return rules.map((rule) =>
    hasFuture(rule, now)
      ? examine(graph, rule, now, { evidence: evidence.get(rule.id) }).finding
      : null,
  );
}

/** By rule id. It reads the pages once, however many rules there are. An exact rule needs none. */
export async function consultPages(
  graph: JudgingGraph,
  rules: readonly Rule[],
  now: number,
): Promise<Map<string, PageEvidence>> {
  const broad = rules.filter((rule) => rule.match !== 'exact' && hasFuture(rule, now));
  if (broad.length === 0) return new Map();
  const evidence = await findRemovedTargets(graph, broad, now);
  for (const [id, hidden] of await findHiddenPages(graph, broad, now)) {
    const { findings = [], urls = [] } = evidence.get(id) ?? {};
    evidence.set(id, { findings: [...findings, hidden], urls });
  }
  return evidence;
}

/** Follows a rule's examples, now and through the schedules that they meet. */
export function examine(
  graph: JudgingGraph,
  rule: Rule,
  now: number,
  {
    examples = exampleRequests(rule),
    evidence,
  }: { examples?: RedirectRequest[]; evidence?: PageEvidence } = {},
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
      urls.push(...locationsOf(route.hops), ...locationsOf(route.onward));
      // A loop counts whenever it will happen; anything milder only if it is the next thing to.
      if (comesBackTo(rule, route))
        loops.set(example, loops.get(example) ?? along(route.hops, 'loop'));
      else findings.push(...judgeRoute(graph, rule, example, route, urls));
    }
  }

  const [loop = null] = loops.values();
  if (loop && loops.size === answered.size) return { finding: loop, loop, urls };
  // The engine lets a looping request pass, so the rule need not stop serving its other URLs.
  if (loop) findings.unshift({ ...loop, integrity: 'chain', loopsForSome: true });
  const onPages =
    rule.match === 'exact' ? findHiddenAtSource(graph, rule, now) : evidence?.findings;
  findings.push(...(onPages ?? []));
  // A prefix that takes over real pages is judged by those, not by its bare path.
  const hasRealUrls =
    !hasFixedPath(targetOf(rule)) && onPages?.some(({ integrity }) => integrity === 'hides_page');
  const minor = hasRealUrls ? findings.filter(({ cause }) => cause === 'missing') : [];
  if (answered.size > 0) findings.push(...findOutrankedCampaign(graph, rule, now));
  if (urls.length > 0) for (const url of evidence?.urls ?? []) urls.push(url);
  const isSilent = answered.size === 0 && findings.length === 0;
  return {
    finding: isSilent ? whySilent(graph, rule, examples, defeats) : worstOf(findings, minor),
    loop,
    urls,
  };
}

/** Adds to `urls` what it looks at besides the route. */
function judgeRoute(
  graph: JudgingGraph,
  rule: Rule,
  example: RedirectRequest,
  route: Route,
  urls: string[],
): Finding[] {
  const { hops } = route;
  const findings = findPossibleLoop(graph, rule, example, route, urls);
  if (!route.isFirst) return findings;
  findings.push(...findDeadEnd(graph, rule, example, route, urls));
  if (hops.length > 1 && !findings.some(({ integrity }) => integrity === 'broken_target')) {
    findings.push(along(hops, 'chain'));
  }
  return findings;
}
