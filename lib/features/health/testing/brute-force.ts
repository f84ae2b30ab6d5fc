// Statuses worked out from the definitions, by sending visitors and watching. This shares only the
// engine with the code under test.
import { HOUR_MS } from '@/lib/base/durations';
import {
  parseAddress,
  servesHost,
  trace,
  type Integrity,
  type Place,
  type Trace,
} from '@/lib/core/engine';
import { EXAMPLE_HOST } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { JudgingGraph } from '@/lib/changes/context/graph';

/** The random schedules all lie on these hours from now. */
const HOURS = [0, 1, 2];

/** example.com has Waypost's own pages, if it has any, and shop.example.org an outside CMS's. */
export class World {
  /** Each place at which a page has been seen. */
  private readonly seen = new Set<string>();

  look({ content }: JudgingGraph): void {
    for (const { host, path } of content.pages()) this.seen.add(host + path);
  }

  /** What a visitor finds where a chain ends. */
  endOf(graph: JudgingGraph, { hops, end }: Trace): 'removed' | 'missing' | null {
    const address = end === 'unmatched' && parseAddress(hops.at(-1)?.location ?? '');
    if (!address || graph.content.pageFor(address, graph.settings)) return null;
    const { host, hostname } = address.origin;
    const from = new URL(hops[0]!.url);
    const isSameUrl =
      from.pathname === address.key &&
      from.hostname.replace('www.', '') === hostname.replace('www.', '');
    if (isSameUrl && hops[0]!.rule.match !== 'exact') return null;
    if (host !== hostname && host !== new URL(hops[0]!.url).host) return null;
    const site = graph.settings.serveWww ? hostname.replace('www.', '') : hostname;
    if (this.seen.has(site + address.key)) return 'removed';
    const hasPages = [...graph.content.pages()].some(({ external }) => !external);
    return site === 'example.com' && hasPages ? 'missing' : null;
  }
}

/** Whether the rule answers a page's URL, on its own port if it names one, with another place. */
export function hides(graph: JudgingGraph, rule: Redirect, page: Place, time: number): boolean {
  const names = graph.settings.serveWww ? [page.host, `www.${page.host}`] : [page.host];
  return names.some((name) => {
    const url = `https://${name}${/:\d+$/.exec(rule.host)?.[0] ?? ''}${page.path}`;
    const [hop] = trace(graph, { url }, time).hops;
    const reached = parseAddress(hop?.location ?? '');
    return (
      hop?.rule.id === rule.id &&
      (!reached || graph.content.pageFor(reached, graph.settings) !== page)
    );
  });
}

/** For an exact rule. */
export function expectedIntegrity(
  graph: JudgingGraph,
  world: World,
  rule: Redirect,
  now: number,
): Integrity {
  const times = HOURS.map((hours) => now + hours * HOUR_MS).filter(
    (time) =>
      time >= Date.parse(rule.startsAt ?? '2000') && time < Date.parse(rule.endsAt ?? '3000'),
  );
  const [start] = times;
  if (!rule.enabled || start === undefined) return 'ok';

  const host = rule.host === '*' ? EXAMPLE_HOST : rule.host.replace('*', 'any');
  const url = `https://${host}${rule.source}`;
  const visit = (time: number, on = graph, from = url): Trace => trace(on, { url: from }, time);
  const isOwn = ({ hops }: Trace): boolean => hops[0]?.rule.id === rule.id;
  const hidesPage = [...graph.content.pages()].some((page) => hides(graph, rule, page, start));
  if (!times.some((time) => isOwn(visit(time)))) {
    if (hidesPage) return 'hides_page';
    const target = rule.target?.startsWith('page:')
      ? graph.content.urlOf(rule.target)
      : rule.target;
    if (rule.target !== null && !target) return 'broken_target';
    const tidied = graph.settings.trailingSlash === 'remove' ? target?.replace(/\/$/, '') : target;
    const onOwnPort = rule.target?.startsWith('page:')
      ? tidied?.replace(`//${host.split(':')[0]}/`, `//${host}/`)
      : tidied;
    const leadsHome = onOwnPort && new URL(onOwnPort, url).href.split('#')[0] === url;
    return leadsHome ? 'self_reference' : 'shadowed';
  }

  const loopsOn = (on: JudgingGraph): boolean =>
    times.some((time) => {
      const route = visit(time, on);
      const onward = route.end === 'loop' ? visit(time, on, route.hops.at(-1)!.location!).hops : [];
      return isOwn(route) && onward.some((hop) => hop.rule.id === rule.id);
    });
  if (loopsOn(graph)) return 'loop';
  const first = visit(start);
  if (isOwn(first) && isDead(graph, world, rule, first, start)) return 'broken_target';
  if (
    loopsOn({ ...graph, alsoFollows: ({ host }) => !graph.settings.externalHosts.includes(host) })
  )
    return 'may_loop';
  if (hidesPage) return 'hides_page';
  if (losesToStandingRule(graph, rule, start)) return 'shadowed';
  return isOwn(first) && first.hops.length > 1 ? 'chain' : 'ok';
}

function isDead(
  graph: JudgingGraph,
  world: World,
  rule: Redirect,
  route: Trace,
  time: number,
): boolean {
  const last = route.hops.at(-1)!;
  if (last.location === null) return route.hops.length > 1;
  const isForAnySite =
    rule.host.startsWith('*') && new URL(last.location).host === new URL(route.hops[0]!.url).host;
  if (!isForAnySite || route.end === 'loop') return world.endOf(graph, route) !== null;
  const ends = graph.content.sites
    .flatMap(({ host }) => (graph.settings.serveWww ? [host, `www.${host}`] : host))
    .map((host) => trace(graph, { url: `https://${host}${rule.source}` }, time))
    .filter(({ hops }) => hops[0]?.rule.id === rule.id)
    .map((each) => (each.end === 'status' ? 'removed' : world.endOf(graph, each)));
  const mayBeElsewhere =
    ends.includes(null) || (rule.host === '*' && graph.settings.servedHosts.length > 0);
  return ends.includes('removed') || (ends.length > 0 && !mayBeElsewhere);
}

function losesToStandingRule(graph: JudgingGraph, rule: Redirect, time: number): boolean {
  if ((rule.startsAt ?? rule.endsAt) === null) return false;
  const hosts = [...graph.rules.hosts()].filter(
    (host) => host !== '*' && host !== rule.host && servesHost(rule.host, host, graph.settings),
  );
  return hosts.some((host) => {
    const winner = trace(graph, { url: `https://${host.replace('*', 'any')}${rule.source}` }, time)
      .hops[0]?.rule;
    return winner?.match === 'exact' && (winner.startsAt ?? winner.endsAt) === null;
  });
}
