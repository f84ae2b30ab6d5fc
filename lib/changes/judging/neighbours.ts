import { createPace } from '@/lib/base/pace';
import { slices } from '@/lib/base/slices';
import { pathKey, type LivePage, type MatchContext, type RuleFields } from '@/lib/core/engine';
import { requiredLiteral } from '@/lib/core/engine/analysis';
import type { Queries } from '@/lib/platform/db/database';
import { anyOf, contains, isAmong, sql } from '@/lib/platform/db/sql';
import { findIds, findPassing, wholly } from './passages';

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
  graph: MatchContext,
  disturbance: Disturbance | 'all',
): Promise<Set<string>> {
  if (disturbance === 'all' || disturbance.hosts.length > MAX_HOSTS) {
    return setOf(await findIds(queries, sql`TRUE`));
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
  return setOf(leading.concat(await findPassing(queries, places)));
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
  const found: string[][] = [];
  for (const slice of slices(pages)) {
    const references = slice.map(({ reference }) => reference);
    found.push(await findIds(queries, isAmong('targetKey', references)));
  }
  if (hosts.length > 0) {
    const names = hosts.map((host) => host.replace(/^\*\.|:\d+$/g, ''));
    found.push(await findIds(queries, anyOf(names.map((name) => contains('searchText', name)))));
  }
  return found.flat();
}
