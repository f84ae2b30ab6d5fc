// Rows may trade sources, or take one that a later row gives up. So each redirect that moves leaves
// the graph before any row is staged, and comes back if its own row fails.
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { duplicateKey } from '@/lib/core/engine/analysis';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import { toRule } from '@/lib/core/runtime/to-rule';

export function vacateIfMoving(change: ChangeDraft, before: Redirect, after: RuleDraft): void {
  const isLeaving = !after.enabled || duplicateKey(after) !== duplicateKey(before);
  if (before.enabled && isLeaving) change.graph.rules.remove(before.id);
}

/** Puts a redirect back as it is stored, and withdraws each edit that relied on its move. */
export function putBack(
  change: ChangeDraft,
  redirect: Redirect,
  onWithdrawn: (id: string, holder: Redirect) => void,
): void {
  const { rules } = change.graph;
  rules.put(toRule(redirect));
  const returned = [redirect];
  for (let holder = returned.pop(); holder; holder = returned.pop()) {
    for (const { id } of rules.duplicatesOf(holder)) {
      const edit = change.edits.get(id);
      if (!edit) continue;
      change.withdraw(id);
      onWithdrawn(id, holder);
      if (edit.before) returned.push(edit.before);
    }
  }
}
