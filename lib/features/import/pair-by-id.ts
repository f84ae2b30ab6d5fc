import { createPace } from '@/lib/base/pace';
import { slices } from '@/lib/base/slices';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { RuleFields } from '@/lib/core/engine';
import { duplicateKey } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import type { Candidate } from './candidate';
import { requestsKey } from './compare-row';

/**
 * Pairs the rows of our own export with the redirects that they came from. A row that was copied
 * in a spreadsheet has its original's id: the row most like the redirect keeps it.
 */
export async function pairById(
  change: ChangeDraft,
  candidates: readonly Candidate[],
): Promise<Map<Candidate, Redirect>> {
  const pace = createPace();
  const owners = new Map<string, Candidate>();
  for (const candidate of candidates) {
    await pace();
    const rule = candidate.origin?.isSame && change.graph.rules.get(candidate.origin.id);
    if (!rule) continue;
    const rival = owners.get(rule.id);
    if (!rival || likeness(candidate, rule) > likeness(rival, rule)) owners.set(rule.id, candidate);
  }
  return loadPairs(change, owners);
}

/** Turns rows by the id of their redirect into the whole redirect for each row. */
export async function loadPairs(
  change: ChangeDraft,
  owners: ReadonlyMap<string, Candidate>,
): Promise<Map<Candidate, Redirect>> {
  const pace = createPace();
  const pairs = new Map<Candidate, Redirect>();
  for (const ids of slices(owners.keys())) {
    for (const redirect of await findRedirects(change.queries, ids)) {
      const owner = owners.get(redirect.id);
      if (owner) pairs.set(owner, redirect);
      change.memory.count();
    }
    await pace();
  }
  return pairs;
}

function likeness({ draft }: Candidate, rule: RuleFields): number {
  if (duplicateKey(draft) === duplicateKey(rule)) return 2;
  return requestsKey(draft) === requestsKey(rule) ? 1 : 0;
}
