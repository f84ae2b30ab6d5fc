import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Instance } from '@/lib/changes/context/instance';
import { findPassing } from '@/lib/changes/judging/passages';
import { stageBrokenTargets } from '@/lib/changes/staging/broken-targets';
import { requiredLiteral } from '@/lib/core/engine/analysis';
import { SYSTEM_ACTOR } from '@/lib/core/model/actor';
import { scanAffectedIds } from './rule-queries';

export interface Findings {
  startedAt: string;
  brokenUrls: Set<string>;
  /** The rules that lead to them. */
  ruleIds: Set<string>;
}

/** Takes a run's findings through the write path, as one change. None if nothing is new. */
export async function recordFindings(instance: Instance, findings: Findings): Promise<void> {
  // Filled by the plan: only inside the transaction can no save slip past the search.
  const recheckIds: string[] = [];
  await commitChange(
    { ...instance, actor: SYSTEM_ACTOR },
    {
      kind: 'check',
      recheckIds,
      async plan(change) {
        stageBrokenTargets(change, findings.brokenUrls);
        for await (const ids of scanAffectedIds(change.queries, findings)) {
          recheckIds.push(...ids);
        }
        // A chain that ends at a broken target is broken too.
        const sources = [...findings.ruleIds].flatMap((id) => change.graph.rules.get(id) ?? []);
        for (const id of await findPassing(change.queries, sources.map(requiredLiteral)))
          recheckIds.push(id);
      },
      describe: () => `Checked the targets: ${findings.brokenUrls.size} broken`,
    },
  );
}
