import type { ChangeOutcome } from '@/lib/changes/commit/commit-change';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import { describeFinding, displayUrl } from '@/lib/changes/judging/describe-finding';
import { eachFinding, type Finding } from '@/lib/changes/judging/finding';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { INTEGRITY_STATUSES, type Rule } from '@/lib/core/engine';
import { canApplyTogether, contenders, exampleRequests } from '@/lib/core/engine/analysis';
import { isAbout } from '@/lib/core/model/change-entry';
import { describeRule } from '@/lib/core/model/describe-rule';
import { mayUseHost } from '@/lib/core/model/permissions';
import { MAX_PRIORITY, type Redirect } from '@/lib/core/model/rule-fields';
import type { Fix, Warning } from '@/lib/core/model/warning';

const MAX_OF_A_KIND = 5;

/** What is wrong with the rule itself, worst first. */
export function warningsAbout(
  graph: JudgingGraph,
  rule: Redirect,
  finding: Finding | null,
): Warning[] {
  return eachFinding(finding).map((each) => {
    const ruleId = each.ruleIds.find((id) => id !== rule.id);
    const winner = each.integrity === 'shadowed' ? graph.rules.get(ruleId ?? '') : undefined;
    return {
      message: describeFinding(each, graph),
      ruleId,
      fix: winner && winOver(winner),
      unknownHost: each.unknownHosts?.[0],
    };
  });
}

/** Undefined where the other rule's priority cannot be beaten. */
export function winOver({ priority }: Rule): Fix | undefined {
  return priority < MAX_PRIORITY
    ? { label: 'Let this one win', fields: { priority: priority + 1 } }
    : undefined;
}

export function overlapWarnings({ graph, actor, at }: ChangeDraft, redirect: Redirect): Warning[] {
  const [example] = redirect.enabled ? exampleRequests(redirect) : [];
  if (!example) return [];
  const ranking = contenders(graph, example);
  const ownRank = ranking.findIndex(({ id }) => id === redirect.id);
  return ranking
    .flatMap((other, rank) => {
      if (rank === ownRank || !mayUseHost(actor, other.host)) return [];
      if (!canApplyTogether(redirect, other, Date.parse(at))) return [];
      const winner = rank < ownRank ? 'that one' : 'this one';
      const message = `${describeRule(other, graph)} also matches ${displayUrl(example.url)}; where both apply, ${winner} wins.`;
      return { message, ruleId: other.id, fix: rank < ownRank ? winOver(other) : undefined };
    })
    .slice(0, MAX_OF_A_KIND);
}

/** The problems that the change gives other rules, the worst first. */
export function harmToOthers({ change, findings }: ChangeOutcome<Redirect>): Warning[] {
  return change.otherEntries
    .filter(isAbout('integrity'))
    .flatMap(({ after }) => {
      const finding = after && mayUseHost(change.actor, after.host) && findings.get(after.id);
      return finding ? { after, finding } : [];
    })
    .sort(
      (a, b) =>
        INTEGRITY_STATUSES.indexOf(a.finding.integrity) -
        INTEGRITY_STATUSES.indexOf(b.finding.integrity),
    )
    .slice(0, MAX_OF_A_KIND)
    .map(({ after, finding }) => ({
      message: `This affects ${describeRule(after, change.graph)}. ${describeFinding(finding, change.graph)}`,
      ruleId: after.id,
    }));
}
