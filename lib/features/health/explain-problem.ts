import { countOf } from '@/lib/base/count-of';
import { assess, type Finding } from '@/lib/changes/judging/assess';
import { displayUrl } from '@/lib/changes/judging/describe-finding';
import { visibleFinding } from '@/lib/changes/judging/visible-finding';
import type { MatchContext, RuleSource } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { toRule } from '@/lib/core/runtime/to-rule';
import type { ListedProblem, Step } from './schema';

const UNDECIDED = 'No address was found that it matches, so it could not be tried.';
const OUTDATED = 'The cause has just gone. The next check will clear this.';

/** A stored redirect's problem as the Health screen shows it: a reason, and a way to draw. */
export function explainProblem(
  graph: MatchContext,
  redirect: Redirect,
  actor: Actor,
): ListedProblem {
  const { integrity, match, conditions } = redirect;
  const kind = integrity === 'ok' ? 'undecided' : integrity;
  const bare = { redirect, kind, steps: [] as Step[], end: 'arrives', winnerId: null } as const;
  const whole = assess(graph, toRule(redirect), Date.now());
  if (!whole)
    return { ...bare, reason: integrity === 'ok' ? UNDECIDED : OUTDATED, byExample: false };

  const finding = visibleFinding(whole, graph.rules, actor);
  const byExample = match !== 'exact' || conditions.length > 0;
  const problem = { ...bare, reason: reasonFor(finding, graph.rules), byExample };
  if (finding.integrity === 'shadowed') return { ...problem, winnerId: finding.ruleIds[0] ?? null };
  if (finding.path.length < 2) return problem;
  return { ...problem, steps: stepsOf(finding, graph.rules), end: endOf(finding) };
}

export function stepsOf(
  { path, ruleIds }: Pick<Finding, 'path' | 'ruleIds'>,
  rules: RuleSource,
): Step[] {
  return path.map((url, index) => {
    const rule = rules.get(ruleIds[index] ?? '');
    return { url: displayUrl(url), ruleId: rule?.id ?? null, status: rule?.status ?? null };
  });
}

function endOf(finding: Finding): ListedProblem['end'] {
  const { integrity, path, ruleIds, isCut } = finding;
  if (isCut) return 'hidden';
  if (integrity === 'loop' || finding.loopsForSome || returns(path)) return 'loop';
  return integrity === 'broken_target' || path.length === ruleIds.length ? 'error' : 'arrives';
}

function returns(path: string[]): boolean {
  return new Set(path).size < path.length;
}

function reasonFor(finding: Finding, rules: RuleSource): string {
  const { integrity, path, ruleIds, isCut } = finding;
  switch (integrity) {
    case 'self_reference':
      return 'Its target is its own source, so it is not served.';
    case 'loop':
      return 'Visitors would be sent in a circle, so it is not served.';
    case 'broken_target':
      if (path.length < 2) return 'Its page or file is deleted or unpublished, so it does nothing.';
      return ruleIds.length > 1 || isCut
        ? 'It sends visitors to an address that answers with an error.'
        : 'Its target was gone when it was last requested.';
    case 'hides_page':
      return `Visitors cannot reach the live page at ${displayUrl(path[0] ?? '')}.`;
    case 'shadowed': {
      const winner = rules.get(ruleIds[0] ?? '');
      return `It is never used: ${winner ? describeRule(winner) : 'another redirect'} always wins.`;
    }
    case 'chain':
      if (finding.loopsForSome)
        return 'Some of its addresses run in a circle, and are not redirected.';
      if (isCut) return 'Its target is redirected again.';
      if (returns(path)) return 'It leads into a loop of other redirects.';
      return `Its target is redirected again, by ${countOf(ruleIds.length - 1, 'more redirect')}.`;
  }
}
