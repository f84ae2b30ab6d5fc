// A rule with captures leads to many pages, and its examples lead to none of them. So each removed
// page is traced back to the URL that the rule would send there.
import { createPace } from '@/lib/base/pace';
import { Buckets } from '@/lib/base/buckets';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import {
  hasFixedPath,
  parseAddress,
  pathKey,
  placeUrl,
  targetOf,
  trace,
  type Place,
  type Rule,
} from '@/lib/core/engine';
import { requestsLeadingTo } from '@/lib/core/engine/analysis';
import { absenceAtEnd, onEachSite, onlyRespells } from './dead-ends';
import { broken, type PageEvidence } from './finding';
import { locationsOf, startOf } from './routes';

/** The top folder that a target with captures leads into: empty if it may be any. Otherwise null. */
export function targetFolder(rule: Rule): string | null {
  const folder = fixedFolder(rule);
  return folder === null ? null : topFolder(folder);
}

/** The key of the whole segments that stand before the first capture of the target's path. */
function fixedFolder(rule: Rule): string | null {
  const target = targetOf(rule);
  if (target.kind === 'content' || hasFixedPath(target)) return null;
  const start = String(target.parts[0]);
  return pathKey(rule.match === 'prefix' ? start : start.replace(/[^/]*$/, ''));
}

export function topFolder(path: string): string {
  return /^\/[^/]*/.exec(pathKey(path))?.[0] ?? '';
}

/** By rule id: the first removed page that the rule leads to, and the URLs that were tried. */
export async function findRemovedTargets(
  graph: JudgingGraph,
  rules: readonly Rule[],
  now: number,
): Promise<Map<string, PageEvidence>> {
  const found = new Map<string, PageEvidence>();
  const { former } = graph.content;
  if (!former || former.isEmpty) return found;
  const pace = createPace();
  const byFolder = new Buckets<string, Rule>();
  for (const rule of rules) {
    const folder = fixedFolder(rule);
    if (folder !== null) byFolder.add(folder, rule);
    await pace();
  }
  for (const place of byFolder.isEmpty ? [] : former.places()) {
    await pace();
    const leading: Rule[] = [];
    const segments = pathKey(place.path).split('/');
    for (const at of segments.keys())
      byFolder.collect(segments.slice(0, at + 1).join('/'), leading);
    if (leading.length === 0 || !isDead(graph, place, now)) continue;
    for (const rule of leading) {
      const evidence = found.get(rule.id) ?? { findings: [], urls: [] };
      if (evidence.findings.length === 0) traceBack(graph, rule, place, now, evidence);
      if (evidence.urls.length > 0) found.set(rule.id, evidence);
      await pace();
    }
  }
  return found;
}

/** Where a rule has taken the page's URL over, that rule is the one to judge. */
function isDead(graph: JudgingGraph, place: Place, now: number): boolean {
  const url = placeUrl(place);
  const address = parseAddress(url);
  if (address === null || graph.content.pageFor(address, graph.settings)) return false;
  return trace(graph, { url }, now).hops.every(
    ({ location }) => location !== null && pathKey(location) === pathKey(url),
  );
}

function traceBack(
  graph: JudgingGraph,
  rule: Rule,
  place: Place,
  now: number,
  evidence: PageEvidence,
): void {
  const requests = requestsLeadingTo(rule, place.path);
  const time = startOf(rule, now);
  const isForSites = rule.host.startsWith('*') && targetOf(rule).kind === 'path';
  for (const each of isForSites
    ? requests.flatMap((one) => onEachSite(graph, rule, one))
    : requests) {
    if (onlyRespells(rule, each.url, place)) continue;
    const route = trace(graph, each, time);
    evidence.urls.push(each.url, ...locationsOf(route.hops));
    if (route.hops[0]?.rule.id !== rule.id || absenceAtEnd(graph, route) !== 'removed') continue;
    evidence.findings.push(broken(route.hops, 'removed'));
  }
}
