import { createPace } from '@/lib/base/pace';
import type { Instance } from '@/lib/changes/context/instance';
import { hostUnder, hostsOverlap, placeUrl, type MatchContext, type Rule } from '@/lib/core/engine';
import { followChain } from '@/lib/core/engine/analysis';
import type { KnownMove } from '@/lib/core/ranking/lessons';

/** More would teach little that is new, and each is followed again after every change. */
const MAX_RULES_FOLLOWED = 30_000;

/** Where the host's newest exact redirects end, for those that end on the same host. */
export async function knownMoves({ live }: Instance, host: string): Promise<KnownMove[]> {
  const now = Date.now();
  const pace = createPace();
  const moves: KnownMove[] = [];
  let followed = 0;
  for (const rule of (await live.copy()).rules.reverse()) {
    await pace();
    const shared = mayTeach(rule) ? hostUnder(rule.host, host, live.settings) : null;
    if (shared === null) continue;
    const move = follow(live.current, rule, shared, now);
    if (move) moves.push(move);
    if (++followed === MAX_RULES_FOLLOWED) break;
  }
  return moves;
}

function mayTeach({ enabled, match, target, conditions }: Rule): boolean {
  return enabled && match === 'exact' && target !== null && conditions.length === 0;
}

function follow(context: MatchContext, rule: Rule, host: string, now: number): KnownMove | null {
  const url = placeUrl({ host, path: rule.source });
  const { links, end } = followChain(context, { url }, now);
  const last = links.at(-1)?.location?.address;
  if (end !== 'unmatched' || links[0]?.rule.id !== rule.id || !last) return null;
  if (!hostsOverlap(last.origin.host, host, context.settings)) return null;
  return { from: rule.source, to: last.query ? `${last.path}?${last.query}` : last.path };
}
