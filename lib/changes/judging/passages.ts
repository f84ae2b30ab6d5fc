// A rule's integrity can only change if something changes at a path that its examples pass. Those
// paths are stored, so that a change finds the rules to judge again without looking at the others.
import { pathKey, targetOf, type Rule } from '@/lib/core/engine';
import type { RequiredLiteral } from '@/lib/core/engine/analysis';
import type { Queries } from '@/lib/platform/db/database';
import { findRedirectIds } from '@/lib/platform/db/redirect-ids';
import { indexable } from '@/lib/platform/db/redirect-table';
import { findFitting, NO_EXAMPLE } from './passage-table';
import { targetFolder } from './removed-targets';

/** With more patterns than this, judging every rule is quicker than asking for each. */
const MAX_PATTERNS = 200;

/** The keys of these URLs that the rule's own row does not hold. For most rules there are none. */
export function passagesOf(rule: Rule, urls: readonly string[]): string[] {
  if (urls.length === 0) return [NO_EXAMPLE];
  const keys = new Set(urls.map(storedKey));
  if (rule.match === 'exact') {
    keys.delete(storedKey(rule.source));
    if (rule.target !== null && targetOf(rule).values.length === 0)
      keys.delete(storedKey(rule.target));
  }
  const folder = targetFolder(rule);
  return folder === null ? [...keys] : [...keys, intoFolder(folder)];
}

/** The passage of the rules whose captures lead into this top folder. No path has such a key. */
export function intoFolder(folder: string): string {
  return indexable(`into:${folder}`);
}

/** The ids of the stored rules whose examples start at, pass or reach a path that fits. */
export async function findPassing(
  queries: Queries,
  places: readonly RequiredLiteral[],
): Promise<string[]> {
  const patterns = places.filter(({ at }) => at !== 'whole');
  if (patterns.length > MAX_PATTERNS || patterns.some(({ text }) => text === '')) {
    return findRedirectIds(queries);
  }
  return findFitting(queries, places);
}

export function wholly(key: string): RequiredLiteral {
  return { text: key, at: 'whole' };
}

function storedKey(url: string): string {
  return indexable(pathKey(url));
}
