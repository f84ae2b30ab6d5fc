import {
  parseAddress,
  placeUrl,
  trace,
  type MatchContext,
  type RedirectRequest,
  type Rule,
} from '@/lib/core/engine';

/** The URL of a live page, on any site, that has the path of an example and that the rule answers. */
export function findHiddenPage(
  graph: MatchContext,
  rule: Rule,
  examples: readonly RedirectRequest[],
  time: number,
): string | null {
  for (const example of examples) {
    const key = parseAddress(example.url)?.key;
    for (const page of key === undefined ? [] : (graph.content?.pagesAt(key) ?? [])) {
      const url = placeUrl(page);
      if (trace(graph, { url }, time).hops[0]?.rule.id === rule.id) return url;
    }
  }
  return null;
}
