// A rule with captures leads to many pages, and its examples lead to none of them. So each removed
// page is traced back to the URL that the rule would send there.
import { createPace } from '@/lib/base/pace';
import { Buckets } from '@/lib/base/buckets';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import {
  parseAddress,
  pathKey,
  placeUrl,
  targetOf,
  trace,
  withoutWww,
  type Place,
  type Rule,
} from '@/lib/core/engine';
import { EXAMPLE_HOST, requestLeadingTo } from '@/lib/core/engine/analysis';
import { absenceAtEnd, onEachSite } from './dead-ends';
import { broken, type Finding } from './finding';
import { locationsOf, startOf } from './routes';

interface Evidence {
  findings: Finding[];
  urls: string[];
}

/** The top folder that a target with captures leads into: empty if it may be any. Otherwise null. */
export function targetFolder(rule: Rule): string | null {
  const { kind, parts } = targetOf(rule);
  const [start] = parts;
  if (kind === 'content' || parts.length < 2 || typeof start !== 'string' || /[?#]/.test(start))
    return null;
  const isWholeSegment = rule.match === 'prefix' || /^\/[^/]+\//.test(start);
  return isWholeSegment ? topFolder(start) : '';
}

export function topFolder(path: string): string {
  return /^\/[^/]*/.exec(pathKey(path))?.[0] ?? '';
}

/** By rule id: the first removed page that the rule leads to, and the URLs that were tried. */
export async function findRemovedTargets(
  graph: JudgingGraph,
  rules: readonly Rule[],
  now: number,
): Promise<Map<string, Evidence>> {
  const found = new Map<string, Evidence>();
  const { former } = graph.content;
  if (!former || former.isEmpty) return found;
  const pace = createPace();
  const byFolder = new Buckets<string, Rule>();
  for (const rule of rules) {
    const folder = targetFolder(rule);
    if (folder !== null) byFolder.add(folder, rule);
    await pace();
  }
  for (const place of byFolder.isEmpty ? [] : former.places()) {
    await pace();
    const leading: Rule[] = [];
    for (const folder of new Set(['', topFolder(place.path)])) byFolder.collect(folder, leading);
    if (leading.length === 0 || isLive(graph, place)) continue;
    for (const rule of leading) {
      const evidence = found.get(rule.id) ?? { findings: [], urls: [] };
      if (evidence.findings.length === 0) traceBack(graph, rule, place, now, evidence);
      if (evidence.urls.length > 0) found.set(rule.id, evidence);
      await pace();
    }
  }
  return found;
}

function isLive({ content, settings }: JudgingGraph, place: Place): boolean {
  const address = parseAddress(placeUrl(place));
  return address === null || content.pageFor(address, settings) !== null;
}

function traceBack(
  graph: JudgingGraph,
  rule: Rule,
  place: Place,
  now: number,
  evidence: Evidence,
): void {
  const request = requestLeadingTo(rule, place.path);
  if (request === null) return;
  const time = startOf(rule, now);
  // Where a rule has taken the page's URL over, that rule is the one to judge.
  if (trace(graph, { url: placeUrl(place) }, time).hops.some((hop) => hop.rule.id !== rule.id))
    return;
  const isForSites = rule.host.startsWith('*') && targetOf(rule).kind === 'path';
  for (const each of isForSites ? onEachSite(graph, rule, request) : [request]) {
    const route = trace(graph, each, time);
    evidence.urls.push(each.url, ...locationsOf(route.hops));
    if (route.hops[0]?.rule.id !== rule.id || absenceAtEnd(graph, route) !== 'removed') continue;
    if (!onlyRespells(each.url, place)) evidence.findings.push(broken(route.hops, 'removed'));
  }
}

/** A rule that adds `www.`, https or a slash to every URL is not to blame for a page that is gone. */
function onlyRespells(url: string, place: Place): boolean {
  const from = parseAddress(url);
  const isSameHost =
    from !== null &&
    (from.origin.hostname === EXAMPLE_HOST ||
      withoutWww(from.origin.hostname) === withoutWww(place.host).replace(/:\d+$/, ''));
  return isSameHost && pathKey(url) === pathKey(place.path);
}
