import { countOf } from '@/lib/base/count-of';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import {
  describeHidden,
  describeShadowed,
  displayUrl,
  whyBroken,
} from '@/lib/changes/judging/describe-finding';
import { eachFinding, type Finding } from '@/lib/changes/judging/finding';
import { visibleFinding } from '@/lib/changes/judging/visible-finding';
import { parseAddress, type RuleSource } from '@/lib/core/engine';
import { EXAMPLE_HOST } from '@/lib/core/engine/analysis';
import type { Actor } from '@/lib/core/model/actor';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { ListedProblem, Step } from './schema';

const UNDECIDED = 'Could not generate an example URL for it, so it was not checked.';
const OUTDATED = 'The cause is gone. The next check will clear this.';

/** A stored redirect's problem as the Health screen shows it: a reason, and a chain to draw. */
export function explainProblem(
  graph: JudgingGraph,
  redirect: Redirect,
  whole: Finding | null,
  actor: Actor,
): ListedProblem {
  const { integrity, match, conditions } = redirect;
  const bare: ListedProblem = {
    redirect,
    kind: integrity === 'ok' ? 'undecided' : integrity,
    reason: integrity === 'ok' ? UNDECIDED : OUTDATED,
    steps: [],
    end: 'arrives',
    endsAtPage: false,
    winnerId: null,
    unknownHosts: [],
    canStraighten: false,
    byExample: false,
  };
  if (!whole) return bare;

  const finding = visibleFinding(whole, graph.rules, actor);
  const reasons = eachFinding(finding).map((each) => reasonFor(each, graph));
  const restsOnPages = finding.integrity === 'hides_page' || finding.cause === 'removed';
  const problem = {
    ...bare,
    reason: reasons.join(' '),
    unknownHosts: finding.unknownHosts ?? [],
    byExample: !restsOnPages && (match !== 'exact' || conditions.length > 0),
  };
  if (finding.integrity === 'shadowed') return { ...problem, winnerId: finding.ruleIds[0] ?? null };
  if (finding.path.length < 2) return problem;
  const steps = stepsOf(finding, graph.rules);
  return { ...problem, steps, end: endOf(finding), endsAtPage: isPage(graph, finding.path.at(-1)) };
}

function isPage({ content, settings }: JudgingGraph, url = ''): boolean {
  const address = parseAddress(url);
  if (address?.origin.host === EXAMPLE_HOST) return content.pagesAt(address.key).length > 0;
  return address !== null && content.pageFor(address, settings) !== null;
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
  if (finding.isEndless) return 'loop';
  if (integrity === 'loop' || integrity === 'may_loop' || finding.loopsForSome || returns(path))
    return 'loop';
  return integrity === 'broken_target' || path.length === ruleIds.length ? 'error' : 'arrives';
}

function returns(path: string[]): boolean {
  return new Set(path).size < path.length;
}

function reasonFor(finding: Finding, graph: JudgingGraph): string {
  const { integrity, path, ruleIds, isCut } = finding;
  switch (integrity) {
    case 'self_reference':
      return 'Its target is its own source, so it is not served.';
    case 'loop':
      return 'It is part of a loop, so it is not served.';
    case 'broken_target':
      return `${whyBroken(finding)}${finding.cause === 'content' ? ', so it does nothing' : ''}.`;
    case 'may_loop':
      return `It is part of a loop if Waypost also answers for ${finding.unknownHosts?.join(' and ') || 'another host'}. It is served.`;
    case 'hides_page':
      return `Visitors cannot reach ${describeHidden(finding)}.`;
    case 'shadowed':
      return describeShadowed(finding, graph);
    case 'chain':
      if (finding.loopsForSome) return 'Some of its URLs lead into a loop, and are not redirected.';
      if (isCut) return 'Its target is redirected again.';
      if (returns(path) || finding.isEndless) return 'It leads into a loop of other redirects.';
      return `Its target is redirected again, by ${countOf(ruleIds.length - 1, 'more redirect')}.`;
  }
}
