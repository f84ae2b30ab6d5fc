import { createPace } from '@/lib/base/pace';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import { locationAlone } from '@/lib/changes/judging/alone';
import { findNeighbours } from '@/lib/changes/judging/neighbours';
import { trace, type MatchContext, type Rule } from '@/lib/core/engine';
import { EXAMPLE_HOST, exampleRequests } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Queries } from '@/lib/platform/db/database';

/** The ids of those candidates that a remaining redirect leads to, directly or through others. */
export async function findChainLinks(
  queries: Queries,
  graph: JudgingGraph,
  candidates: readonly Redirect[],
  now: number,
): Promise<Set<string>> {
  const going = new Set(candidates.map(({ id }) => id));
  const hosts = new Set(candidates.map(({ host }) => host.replace(/^\*\./, 'any.')));
  hosts.delete('*');
  const neighbours = await findNeighbours(queries, graph, {
    rules: candidates,
    pages: [],
    hosts: [],
  });
  const staying = new Set([...neighbours].filter((id) => !going.has(id)));
  const links = new Set<string>();
  const pace = createPace();
  // A link that is found to stay joins the set, and so gets its own turn.
  for (const id of staying) {
    const rule = graph.rules.get(id);
    if (!rule?.enabled || (rule.endsAt !== null && Date.parse(rule.endsAt) <= now)) continue;
    for (const url of destinations(graph, rule, hosts)) {
      for (const { rule: next } of trace(graph, { url }, now).hops) {
        if (!going.has(next.id)) continue;
        links.add(next.id);
        staying.add(next.id);
      }
    }
    await pace();
  }
  return links;
}

/** A redirect for any host leads on to the rules of whichever host the visitor is on. */
function destinations(graph: MatchContext, rule: Rule, hosts: ReadonlySet<string>): string[] {
  const urls = exampleRequests(rule).flatMap(
    (request) => locationAlone(graph, rule, request) ?? [],
  );
  return urls.flatMap((url) =>
    url.includes(EXAMPLE_HOST)
      ? [url, ...[...hosts].map((host) => url.replace(EXAMPLE_HOST, host))]
      : url,
  );
}
