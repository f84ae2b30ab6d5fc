import {
  targetOf,
  type MatchContext,
  type RedirectRequest,
  type Rule,
  type Trace,
} from '@/lib/core/engine';
import { locationAlone } from './alone';
import type { Finding } from './finding';

/** Why a rule answers none of its examples. `defeats` are what they got instead. */
export function whySilent(
  graph: MatchContext,
  rule: Rule,
  examples: RedirectRequest[],
  defeats: Trace[],
): Finding | null {
  const [example] = examples;
  if (!example) return null;
  const itself = { path: [example.url], ruleIds: [rule.id] };
  if (rule.target !== null && !firesAlone(graph, rule, examples)) {
    const { reference } = targetOf(rule);
    const isGone = reference !== null && !graph.content?.urlOf(reference);
    return isGone
      ? { ...itself, integrity: 'broken_target', cause: 'content' }
      : { ...itself, integrity: 'self_reference' };
  }
  const winners = defeats.map(({ hops }) => hops[0]?.rule);
  const [winner] = winners;
  const alwaysLoses = winner && winners.every((other) => other && isNoNarrower(other, rule));
  return alwaysLoses ? { ...itself, integrity: 'shadowed', ruleIds: [winner.id] } : null;
}

function firesAlone(graph: MatchContext, rule: Rule, examples: RedirectRequest[]): boolean {
  // A catch-all that leads to its own https address still has work to do for http visitors.
  const overHttp = examples.map((example) => ({
    ...example,
    url: example.url.replace(/^https/, 'http'),
  }));
  const requests = rule.match === 'exact' ? examples : [...examples, ...overHttp];
  // In `https://example.org$1`, an example's capture may be barred from the host while others fire.
  const { origin, rest } = targetOf(rule);
  const isJoinedToHost = origin !== '' && /^[^/?#]/.test(rest);
  const tried = isJoinedToHost ? { ...rule, target: `${origin}/${rest}` } : rule;
  return requests.some((request) => locationAlone(graph, tried, request) !== null);
}

/** Winning an example proves little if the winner asks for something that the loser does not. */
function isNoNarrower(winner: Rule, loser: Rule): boolean {
  const loserConditions = loser.conditions.map((condition) => JSON.stringify(condition));
  return (
    (loser.matchQuery || !winner.matchQuery) &&
    (loser.caseSensitive || !winner.caseSensitive) &&
    (loser.strictSlash || !winner.strictSlash) &&
    (loser.match === 'exact' || winner.match !== 'exact') &&
    winner.conditions.every((condition) => loserConditions.includes(JSON.stringify(condition)))
  );
}
