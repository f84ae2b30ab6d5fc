import { createPace } from '@/lib/base/pace';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import {
  RuleIndex,
  parseAddress,
  placeUrl,
  siteHostsUnder,
  sourceKey,
  trace,
  type LivePage,
  type Rule,
} from '@/lib/core/engine';
import { EXAMPLE_HOST, requiredLiteral } from '@/lib/core/engine/analysis';
import type { Finding } from './finding';
import { fitsAny } from './fits-any';
import { startOf } from './routes';

type PagePlace = Pick<LivePage, 'host' | 'path' | 'reference'>;

/** The live pages that an exact rule hides, on any site. */
export function findHiddenAtSource(graph: JudgingGraph, rule: Rule, now: number): Finding[] {
  const pages = graph.content.pagesAt(sourceKey(rule.source));
  const urls = pages.flatMap((page) => hiddenUrl(graph, rule, page, now) ?? []).sort();
  return urls[0] === undefined ? [] : [hiding(rule, urls[0], urls.length)];
}

/** By rule id, for the rules that hide any live page. */
export async function findHiddenPages(
  graph: JudgingGraph,
  rules: readonly Rule[],
  now: number,
): Promise<Map<string, Finding>> {
  const found = new Map<string, Finding>();
  if (graph.content.sites.length === 0) return found;
  const pace = createPace();
  // For any host, so that one lookup finds a rule whatever port it names.
  const index = new RuleIndex();
  for (const rule of rules) {
    index.put({ ...rule, host: '*' });
    await pace();
  }
  const mayMatch = fitsAny(rules, requiredLiteral);
  for (const page of graph.content.pages()) {
    await pace();
    const address = mayMatch(page.path) && parseAddress(placeUrl(page));
    for (const { id } of address ? index.candidates(address, graph.settings) : []) {
      const rule = graph.rules.get(id);
      const url = rule && hiddenUrl(graph, rule, page, now);
      if (!url) continue;
      const { path: [shown = url] = [], pageCount = 0 } = found.get(id) ?? {};
      found.set(id, hiding(rule, url < shown ? url : shown, pageCount + 1));
    }
  }
  return found;
}

/** The rule that keeps visitors from a page now, on any port of its host. */
export function findHidingRule(graph: JudgingGraph, page: PagePlace, now: number): Rule | null {
  const own = page.host === '*' ? EXAMPLE_HOST : page.host;
  const onPorts = [...graph.rules.hosts()].filter((host) => /:\d+$/.test(host));
  const hosts = ['*', ...onPorts].flatMap((each) => siteHostsUnder(each, own, graph.settings));
  for (const host of new Set(hosts)) {
    const rule = trace(graph, { url: placeUrl({ host, path: page.path }) }, now).answer?.rule;
    if (rule && hiddenUrl(graph, rule, { ...page, host }, now)) return rule;
  }
  return null;
}

/** The page's URL, if the rule is the one that answers there and sends its visitors elsewhere. */
function hiddenUrl(graph: JudgingGraph, rule: Rule, page: PagePlace, now: number): string | null {
  const asksForScheme = rule.conditions.some(({ on }) => on === 'scheme');
  const urls = siteHostsUnder(rule.host, page.host, graph.settings)
    .map((host) => placeUrl({ host, path: page.path }))
    .flatMap((secure) => (asksForScheme ? [secure, secure.replace('https', 'http')] : secure));
  const hidden = urls.find((url) => {
    const [hop] = trace(graph, { url }, startOf(rule, now)).hops;
    if (hop?.rule.id !== rule.id) return false;
    // A rule that only adds `www.`, https or a slash leads to the page itself.
    const reached = parseAddress(hop.location ?? '');
    return !reached || graph.content.pageFor(reached, graph.settings)?.reference !== page.reference;
  });
  return hidden ?? null;
}

function hiding({ id }: Rule, url: string, pageCount: number): Finding {
  return { integrity: 'hides_page', path: [url], ruleIds: [id], pageCount };
}
