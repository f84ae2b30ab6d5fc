// A broad rule's verdict also rests on the pages that it matches or leads to. Those are too many to
// store as passages, so they are looked up in memory.
import { createPace } from '@/lib/base/pace';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import { placeUrl, siteHostsUnder, sourceKey, type Place } from '@/lib/core/engine';
import { contenders, type RequiredLiteral } from '@/lib/core/engine/analysis';
import type { Queries } from '@/lib/platform/db/database';
import { fitsAny } from './fits-any';
import { topFolder } from './removed-targets';
import { findPatternHosts } from './rule-queries';

interface PagesNear {
  pages: Set<Place>;
  /** The top folders of the former pages. */
  formerFolders: Set<string>;
}

/** The pages, live and former, at the places where something has changed. */
export async function findPagesNear(
  { content }: JudgingGraph,
  places: readonly RequiredLiteral[],
  shifted: readonly Place[],
): Promise<PagesNear> {
  const near = { pages: new Set(shifted), formerFolders: new Set<string>() };
  if (content.sites.length === 0) return near;
  const pace = createPace();
  const broad = places.filter(({ at }) => at !== 'whole');
  const fits = fitsAny(broad, (literal) => literal);
  if (broad.length > 0) {
    for (const page of content.pages()) {
      if (fits(page.path)) near.pages.add(page);
      await pace();
    }
    for (const { path } of content.former?.places() ?? []) {
      if (fits(path)) near.formerFolders.add(topFolder(path));
      await pace();
    }
  }
  for (const { text, at } of places) {
    await pace();
    if (at !== 'whole') continue;
    const key = sourceKey(text.replaceAll('?', '%3F'));
    for (const page of content.pagesAt(key)) near.pages.add(page);
    for (const { path } of content.former?.at(key) ?? []) near.formerFolders.add(topFolder(path));
  }
  return near;
}

/** The ids of the rules, other than exact ones, that match one of these pages. */
export async function findMatching(
  queries: Queries,
  graph: JudgingGraph,
  pages: ReadonlySet<Place>,
): Promise<string[]> {
  const ruleHosts = pages.size > 0 ? await findPatternHosts(queries) : [];
  const hostsByPageHost = new Map<string, Set<string>>();
  const pace = createPace();
  const ids = new Set<string>();
  for (const { host: pageHost, path } of ruleHosts.length > 0 ? pages : []) {
    const hosts =
      hostsByPageHost.get(pageHost) ??
      new Set(ruleHosts.flatMap((each) => siteHostsUnder(each, pageHost, graph.settings)));
    hostsByPageHost.set(pageHost, hosts);
    for (const host of hosts) {
      for (const { id, match } of contenders(graph, { url: placeUrl({ host, path }) })) {
        if (match !== 'exact') ids.add(id);
      }
    }
    await pace();
  }
  return [...ids];
}
