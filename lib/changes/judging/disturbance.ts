import type { JudgingGraph } from '@/lib/changes/context/graph';
import { toLivePage } from '@/lib/changes/replay/index-content';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isSamePlace, type LivePage, type RuleFields } from '@/lib/core/engine';
import type { Disturbance } from './neighbours';
import { exampleHost } from './other-hosts';

/** What a change disturbs, given the rules that it touches and the graph as it was before. */
export function disturbanceOf(
  change: ChangeDraft,
  before: JudgingGraph,
  rules: readonly RuleFields[],
): Disturbance | 'all' {
  const mayChangeEnds =
    change.content.sites.size > 0 && change.graph.content.former?.isEmpty === false;
  if (mayChangeEnds || knownSites(before) !== knownSites(change.graph)) return 'all';
  const sites = [...change.content.sites.values()].flatMap((edit) => [edit.before, edit.after]);
  const siteHosts = new Set(sites.flatMap((site) => site?.host ?? []));
  const ruleHosts = [...new Set(rules.map(({ host }) => host))].filter(
    (host) => host !== '*' && isNamed(before, host) !== isNamed(change.graph, host),
  );
  return { rules, pages: shiftedPages(change), hosts: [...siteHosts, ...ruleHosts] };
}

/** The sites as comparable text, where they tell which URLs are dead. That bears on rules for any host. */
function knownSites({ content }: JudgingGraph): string {
  const sites = content.sites.map(({ id, host, basePath }) => ({
    host,
    basePath,
    isServed: content.servesPagesOf(id),
  }));
  const tells = sites.some(({ isServed }) => isServed);
  return tells
    ? sites
        .map((site) => JSON.stringify(site))
        .sort()
        .join()
    : '';
}

function isNamed({ rules }: JudgingGraph, host: string): boolean {
  // With an odd port, only a rule for all of the host's ports can name it.
  return rules.namesHost(exampleHost(/:\d+$/.test(host) ? host : `${host}:1`));
}

function shiftedPages({ content }: ChangeDraft): LivePage[] {
  return [...content.pages.values()].flatMap(({ before, after }) => {
    if (before?.published && after?.published && isSamePlace(before, after)) return [];
    return [before, after].flatMap((page) => (page?.published ? toLivePage(page) : []));
  });
}
