import { z } from 'zod';
import type { ChangeOutcome } from '@/lib/changes/commit/commit-change';
import { describeFinding, displayUrl } from '@/lib/changes/judging/describe-finding';
import { contenders, exampleRequests } from '@/lib/core/engine/analysis';
import { isAbout } from '@/lib/core/model/change-entry';
import { describeRule } from '@/lib/core/model/describe-rule';
import { mayUseHost } from '@/lib/core/model/permissions';
import { redirectSchema, type Redirect } from '@/lib/core/model/rule-fields';

const warningSchema = z.object({ message: z.string(), ruleId: z.string().optional() });
export type Warning = z.infer<typeof warningSchema>;

export const savedRedirectSchema = redirectSchema.extend({
  warnings: z.array(warningSchema),
  changeId: z.string().nullable(),
});
export type SavedRedirect = z.infer<typeof savedRedirectSchema>;

const MAX_OF_A_KIND = 5;

/** The answer to a save: the rule as stored, and what the editor should know about it. */
export function savedRedirect(outcome: ChangeOutcome<Redirect>): SavedRedirect {
  const { change, changeId, findings, result } = outcome;
  const redirect = change.edits.get(result.id)?.after ?? result;
  const finding = findings.get(redirect.id);
  const warnings: Warning[] = [];
  if (finding) {
    const ruleId = finding.ruleIds.find((id) => id !== redirect.id);
    warnings.push({ message: describeFinding(finding, change.graph.rules), ruleId });
  }
  if (finding?.integrity !== 'shadowed') warnings.push(...overlaps(outcome, redirect));
  warnings.push(...harmToOthers(outcome));
  return { ...redirect, warnings, changeId };
}

function overlaps({ change }: ChangeOutcome<Redirect>, redirect: Redirect): Warning[] {
  const [example] = redirect.enabled ? exampleRequests(redirect) : [];
  if (!example) return [];
  const ranking = contenders(change.graph, example);
  const ownRank = ranking.findIndex(({ id }) => id === redirect.id);
  return ranking
    .flatMap((other, rank) => {
      if (rank === ownRank || !mayUseHost(change.actor, other.host)) return [];
      const winner = rank < ownRank ? 'that one' : 'this one';
      const message = `${describeRule(other)} also matches ${displayUrl(example.url)}; where both apply, ${winner} wins.`;
      return { message, ruleId: other.id };
    })
    .slice(0, MAX_OF_A_KIND);
}

export function harmToOthers({ change, findings }: ChangeOutcome<Redirect>): Warning[] {
  return change.otherEntries
    .filter(isAbout('integrity'))
    .flatMap(({ after }) => {
      const finding = after && mayUseHost(change.actor, after.host) && findings.get(after.id);
      if (!finding) return [];
      const message = `This affects ${describeRule(after)}. ${describeFinding(finding, change.graph.rules)}`;
      return { message, ruleId: after.id };
    })
    .slice(0, MAX_OF_A_KIND);
}
