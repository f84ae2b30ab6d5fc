import {
  RuleIndex,
  targetOf,
  trace,
  type MatchContext,
  type RedirectRequest,
  type Rule,
} from '@/lib/core/engine';
import { exampleRequests } from '@/lib/core/engine/analysis';

/** Where a rule would send a request if it were in force and the only one. Null if it would not fire. */
export function locationAlone(
  graph: MatchContext,
  rule: Rule,
  request: RedirectRequest,
): string | null {
  const rules = new RuleIndex();
  rules.put({ ...rule, enabled: true, startsAt: null, endsAt: null, integrity: 'ok' });
  const settings = { ...graph.settings, restrictedSources: [] };
  return trace({ ...graph, rules, settings }, request, 0).hops[0]?.location ?? null;
}

/** The rule's target, with any captures filled in from an example. For a page or file, its reference. */
export function exampleTarget(graph: MatchContext, rule: Rule): string | null {
  const { reference, values } = targetOf(rule);
  if (reference !== null || values.length === 0) return reference ?? rule.target;
  const [example] = exampleRequests(rule);
  return example ? locationAlone(graph, rule, example) : null;
}
