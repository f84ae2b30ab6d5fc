import { sourceKey, trace, type MatchContext, type Rule } from '@/lib/core/engine';
import { isScheduled } from '@/lib/core/engine/analysis';
import type { Finding } from './finding';
import { examplesOn } from './other-hosts';
import { startOf } from './routes';

const MAX_HOSTS = 200;

/**
 * A scheduled rule is meant to replace the standing one for a time. If the standing one names the
 * host more closely, it still wins there, and the scheduled rule's own examples do not show it.
 */
export function findOutrankedCampaign(graph: MatchContext, rule: Rule, now: number): Finding[] {
  if (!isScheduled(rule)) return [];
  const hosts = [...graph.rules.hosts()].sort().slice(0, MAX_HOSTS);
  for (const example of examplesOn(graph, rule, hosts)) {
    const winner = trace(graph, example, startOf(rule, now)).hops[0]?.rule;
    const isStanding = winner && !isScheduled(winner) && winner.conditions.length === 0;
    if (
      isStanding &&
      winner.match === rule.match &&
      sourceKey(winner.source) === sourceKey(rule.source)
    ) {
      return [
        { integrity: 'shadowed', path: [example.url], ruleIds: [winner.id], onHost: winner.host },
      ];
    }
  }
  return [];
}
