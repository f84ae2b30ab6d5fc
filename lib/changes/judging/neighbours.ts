import { createPace } from '@/lib/base/pace';
import { slices } from '@/lib/base/slices';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import { pathKey, type LivePage, type RuleFields } from '@/lib/core/engine';
import { requiredLiteral } from '@/lib/core/engine/analysis';
import type { Queries } from '@/lib/platform/db/database';
import { findRedirectIds } from '@/lib/platform/db/redirect-ids';
import { findMatching, findPagesNear } from './pages-near';
import { findPassing, intoFolder, wholly } from './passages';
import { findMentioning, findTargeting } from './rule-queries';

/** What has happened that may alter the integrity of other rules. */
export interface Disturbance {
  /** Each edited rule as it was and as it is, and those that have just started or ended. */
  rules: readonly RuleFields[];
  /** Pages that came, went or moved, at every place where they were or are live. */
  pages: readonly LivePage[];
  /** Hosts onto which chains are now followed, or no longer are. */
  hosts: readonly string[];
}

/** With more hosts than this, judging every rule is quicker than searching for each. */
const MAX_HOSTS = 20;

/** The stored rules that must be judged again. */
export async function findNeighbours(
  queries: Queries,
  graph: JudgingGraph,
  disturbance: Disturbance | 'all',
): Promise<Set<string>> {
  if (disturbance === 'all' || disturbance.hosts.length > MAX_HOSTS) {
    return setOf(await findRedirectIds(queries));
  }
  // A rule whose target has changed under it answers differently, as if it had been edited.
  const leading = await findLeadingTo(queries, disturbance);
  const rules = [...disturbance.rules, ...leading.flatMap((id) => graph.rules.get(id) ?? [])];
  const places = disturbance.pages.map(({ path }) => wholly(pathKey(path)));
  const pace = createPace();
  for (const rule of rules) {
    if (rule.enabled) places.push(requiredLiteral(rule));
    await pace();
  }
  const near = await findPagesNear(graph, places, disturbance.pages);
  const folders = near.formerFolders.size > 0 ? ['', ...near.formerFolders] : [];
  const passing = await findPassing(queries, places.concat(folders.map(intoFolder).map(wholly)));
  return setOf(leading.concat(passing, await findMatching(queries, graph, near.pages)));
}

/** A million ids take half a second to hash, which must not be in one go. */
async function setOf(ids: readonly string[]): Promise<Set<string>> {
  const pace = createPace();
  const set = new Set<string>();
  for (const slice of slices(ids)) {
    for (const id of slice) set.add(id);
    await pace();
  }
  return set;
}

async function findLeadingTo(queries: Queries, { pages, hosts }: Disturbance): Promise<string[]> {
  const references = pages.map(({ reference }) => reference);
  const names = hosts.map((host) => host.replace(/^\*\.|:\d+$/g, ''));
  const toPages = await findTargeting(queries, references);
  return toPages.concat(await findMentioning(queries, names));
}
