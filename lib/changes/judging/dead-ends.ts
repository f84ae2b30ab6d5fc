import type { JudgingGraph } from '@/lib/changes/context/graph';
import {
  hasFixedPath,
  hostUnder,
  hostsOverlap,
  hostsServing,
  parseAddress,
  pathKey,
  siteHostsUnder,
  sourceKey,
  targetOf,
  trace,
  withoutWww,
  type Address,
  type Hop,
  type Place,
  type RedirectRequest,
  type Rule,
  type Trace,
} from '@/lib/core/engine';
import { EXAMPLE_HOST } from '@/lib/core/engine/analysis';
import { isReservedPath, isWithin } from '@/lib/core/model/page-paths';
import { isFoundBroken } from './checked-target';
import { broken, type BrokenCause, type Finding } from './finding';
import { movedTo } from './other-hosts';
import { isTooLong, locationsOf, type Route } from './routes';

type Absence = 'removed' | 'missing';

/** The finding, if the route ends where nothing is known to be. Adds to `urls`. */
export function findDeadEnd(
  graph: JudgingGraph,
  rule: Rule,
  example: RedirectRequest,
  route: Route,
  urls: string[],
): Finding[] {
  const { hops } = route;
  const last = hops.at(-1);
  const failure = failureOf(graph, route);
  if (failure) return [broken(hops, failure)];
  if (!last?.location || route.end === 'loop') return [];
  const end = graph.content.sites.length > 0 ? parseAddress(last.location) : null;
  if (end === null || isMadeUp(rule, hops)) return [];

  const staysOnExampleHost =
    rule.host.startsWith('*') && end.origin.host === parseAddress(example.url)?.origin.host;
  if (staysOnExampleHost) return findOnSites(graph, rule, example, { end, time: route.time }, urls);
  const absence = absenceAtEnd(graph, route);
  return absence ? [broken(hops, absence)] : [];
}

/** Why a chain fails, whatever pages there are. */
function failureOf(graph: JudgingGraph, route: Trace): BrokenCause | null {
  const last = route.hops.at(-1);
  if (route.end === 'loop') return isTooLong(route) ? 'too_long' : null;
  if (!last?.location) return route.hops.length > 1 ? 'status' : null;
  return isFoundBroken(graph, last.rule) ? 'checked' : null;
}

/** A rule that adds `www.`, https or a slash to every URL is not to blame for a page that is gone. */
export function onlyRespells({ match }: Rule, url: string, to: Place): boolean {
  const from =
    match !== 'exact' && pathKey(url) === pathKey(to.path) && parseAddress(url)?.origin.hostname;
  const bare = (host: string): string => withoutWww(host).replace(/:\d+$/, '');
  return from === EXAMPLE_HOST || (typeof from === 'string' && bare(from) === bare(to.host));
}

/** Why a visitor finds no page where a chain ends. Null if there is one, or if that is not known. */
export function absenceAtEnd(graph: JudgingGraph, { hops, end }: Trace): Absence | null {
  const address = end === 'unmatched' ? parseAddress(hops.at(-1)?.location ?? '') : null;
  if (address === null) return null;
  if (
    hops[0] &&
    onlyRespells(hops[0].rule, hops[0].url, { host: address.origin.host, path: address.path })
  )
    return null;
  return absenceAt(graph, address, hops);
}

/** The same for any address that no rule answers. `hops` led there. */
export function absenceAt(
  graph: JudgingGraph,
  address: Address,
  hops: readonly Hop[],
): Absence | null {
  const { content, settings } = graph;
  if (content.pageFor(address, settings)) return null;
  const hosts = hostsServing(address, settings);
  const sites = content.sites.filter(({ host }) => hosts.includes(host));
  if (sites.length === 0 || mayBeAnotherServer(graph, address, hops)) return null;
  if (content.former?.at(address.key).some(({ host }) => hosts.includes(host))) return 'removed';

  const [site] = sites
    .filter(({ basePath = '' }) => isWithin(address.key, sourceKey(basePath)))
    .sort((a, b) => (b.basePath ?? '').length - (a.basePath ?? '').length);
  return site && content.servesPagesOf(site.id) && !isReservedPath(address.path) ? 'missing' : null;
}

/** The rule's request, moved to each of the sites that the rule serves. */
export function onEachSite(
  { content, settings }: JudgingGraph,
  rule: Rule,
  request: RedirectRequest,
): RedirectRequest[] {
  const hosts = new Set(
    content.sites.flatMap(({ host }) => siteHostsUnder(rule.host, host, settings)),
  );
  return [...hosts].sort().map((host) => movedTo(request, host));
}

/**
 * A path target of a rule for any host is meant for one site or another. It is broken where it
 * fails or its page was removed, or if no host that is known to be served could have it.
 */
function findOnSites(
  graph: JudgingGraph,
  rule: Rule,
  example: RedirectRequest,
  { end, time }: { end: Address; time: number },
  urls: string[],
): Finding[] {
  const { content, settings } = graph;
  const isServed = content.sites.some(({ id }) => content.servesPagesOf(id));
  const isNamed = content.sites.some(({ host }) => graph.rules.namesHost(host));
  if (!isServed && !isNamed && !content.former?.at(end.key).length) return [];

  const ends = onEachSite(graph, rule, example)
    .map((request) => trace(graph, request, time))
    .filter(({ hops }) => hops[0]?.rule.id === rule.id)
    .map((route) => ({
      hops: route.hops,
      absence: failureOf(graph, route) ?? absenceAtEnd(graph, route),
    }));
  for (const { hops } of ends) urls.push(...locationsOf(hops));
  const failed = ends.find(({ absence }) => absence !== null && absence !== 'missing');
  if (failed?.absence) return [broken(failed.hops, failed.absence)];

  const servesOthers = settings.servedHosts.some(
    (host) =>
      hostsOverlap(rule.host, host, settings) &&
      !content.sites.some((site) => hostUnder(site.host, host, settings)),
  );
  const isMissing = !servesOthers && ends.every(({ absence }) => absence !== null);
  return ends[0] && isMissing ? [broken(ends[0].hops, 'missing')] : [];
}

/** Whether the chain's end holds the example's made-up text. A prefix's own path is not made up. */
function isMadeUp(rule: Rule, hops: readonly Hop[]): boolean {
  if (rule.match === 'prefix' && /^\/?$/.test(hops[0]?.captures['1'] ?? '')) return false;
  return hops.every((hop) => !hasFixedPath(targetOf(hop.rule)));
}

/** A site stands for all ports of its host, but a target that names another port seldom means it. */
function mayBeAnotherServer(
  graph: JudgingGraph,
  { origin }: Address,
  hops: readonly Hop[],
): boolean {
  return (
    origin.host !== origin.hostname &&
    !graph.content.ownsHost(origin.host) &&
    !graph.alsoFollows?.(origin) &&
    origin.host !== parseAddress(hops[0]?.url ?? '')?.origin.host
  );
}
