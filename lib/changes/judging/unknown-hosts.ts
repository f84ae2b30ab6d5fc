// A rule for any host also answers on its target's host, if Waypost serves that. Often nobody has said.
import type { JudgingGraph } from '@/lib/changes/context/graph';
import { parseAddress, type Origin, type RedirectRequest, type Rule } from '@/lib/core/engine';
import { EXAMPLE_HOST, contenders, isServed } from '@/lib/core/engine/analysis';
import { along, type Finding } from './finding';
import { comesBackTo, locationsOf, routesOverTime, type Route } from './routes';

/** The loop that a route would close if the hosts that it leaves for were ours. Adds to `urls`. */
export function findPossibleLoop(
  graph: JudgingGraph,
  rule: Rule,
  example: RedirectRequest,
  route: Route,
  urls: string[],
): Finding[] {
  const url = route.end === 'elsewhere' && route.hops.at(-1)?.location;
  if (!url || contenders(graph, { url }).length === 0) return [];

  const isUnknown = (origin: Origin): boolean =>
    !isServed(graph, origin) &&
    !origin.ruleHosts.some((host) => graph.settings.externalHosts.includes(host));
  const assumed = {
    ...graph,
    alsoFollows: (origin: Origin) => isUnknown(origin) || isServed(graph, origin),
  };
  for (const feared of routesOverTime(assumed, rule, example, route.time)) {
    if (feared.hops[0]?.rule.id !== rule.id) continue;
    const locations = [...locationsOf(feared.hops), ...locationsOf(feared.onward)];
    urls.push(...locations);
    if (!comesBackTo(rule, feared)) continue;
    const origins = locations.flatMap((each) => parseAddress(each)?.origin ?? []);
    const hosts = origins.filter(isUnknown).map(({ host }) => host);
    const unknownHosts = [...new Set(hosts)].filter((host) => host !== EXAMPLE_HOST);
    if (unknownHosts.length > 0) return [{ ...along(feared.hops, 'may_loop'), unknownHosts }];
  }
  return [];
}
