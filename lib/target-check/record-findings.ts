import { SYSTEM_ACTOR } from '@/lib/access/actor';
import { stageBrokenTargets } from '@/lib/changes/broken-targets';
import type { ChangeDraft } from '@/lib/changes/change-draft';
import { commitChange } from '@/lib/changes/commit-change';
import { toRule } from '@/lib/serving/to-rule';
import { scanRedirects } from '@/lib/db/redirect-table';
import { anyOf, isAmong, sql } from '@/lib/db/sql';
import type { Instance } from '@/lib/instance/instance';
import { assess } from '@/lib/integrity/assess';
import { createPace } from '@/lib/serving/pace';

export interface Findings {
  startedAt: string;
  brokenUrls: Set<string>;
  /** The rules that lead to them. */
  ruleIds: Set<string>;
}

/** Takes a run's findings through the write path, as one change. None if nothing is new. */
export async function recordFindings(instance: Instance, findings: Findings): Promise<void> {
  await commitChange(
    { ...instance, actor: SYSTEM_ACTOR },
    {
      kind: 'check',
      async plan(change) {
        stageBrokenTargets(change, findings.brokenUrls);
        await reassess(change, findings);
      },
      describe: () => `Checked the targets: ${findings.brokenUrls.size} broken`,
    },
  );
}

async function reassess(change: ChangeDraft, { startedAt, ruleIds }: Findings): Promise<void> {
  const pace = createPace();
  const concerned = anyOf([
    isAmong('id', [...ruleIds].map(Number)),
    sql`"integrity" = 'broken_target'`,
    // Saved during the run, a rule may have been given one of the broken targets.
    sql`"updatedAt" >= ${startedAt}`,
  ]);
  for await (const redirects of scanRedirects(change.queries, concerned)) {
    for (const redirect of redirects) {
      const finding = assess(change.graph, toRule(redirect), Date.parse(change.at));
      const integrity = finding?.integrity ?? 'ok';
      if (integrity !== redirect.integrity) change.markIntegrity(redirect, integrity);
      await pace();
    }
  }
}
