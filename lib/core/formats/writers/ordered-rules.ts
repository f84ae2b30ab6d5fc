import { sortByPrecedence } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { ExportSource } from '../common/writing';

/** Rules that stand next to each other in the file. */
export interface Run {
  /** The writer's own sorting of exact rules, which keeps those that it writes alike together. */
  lane: string;
  size: number;
  /** Empty where the run is too long to hold. */
  held: readonly Redirect[];
  slices(): AsyncIterable<readonly Redirect[]>;
}

interface Group {
  key: string | null;
  lane: string;
  first: Redirect;
  size: number;
  held: Redirect[];
}

const MAX_HELD = 2000;

/**
 * Turns precedence into the order of a file whose first match wins. Exact rules of the same
 * precedence need no sorting, so a long run of them is not held, but read again in its turn.
 */
export async function runsInOrder(
  source: ExportSource,
  laneOf: (rule: Redirect) => string = () => '',
): Promise<Run[]> {
  const keyOf = (rule: Redirect): string | null => {
    if (rule.match !== 'exact' || rule.conditions.length > 0) return null;
    const strictness = Number(rule.caseSensitive) + Number(rule.strictSlash);
    const { priority, matchQuery, startsAt, endsAt } = rule;
    const schedule = startsAt ?? endsAt !== null;
    return [priority, hostRank(rule.host), matchQuery, strictness, schedule, laneOf(rule)].join();
  };

  const groups = new Map<string, Group>();
  for await (const slice of source.rules()) {
    for (const rule of slice) {
      const key = keyOf(rule);
      const group = groups.get(key ?? rule.id) ?? {
        key,
        lane: key === null ? '' : laneOf(rule),
        first: rule,
        size: 0,
        held: [],
      };
      groups.set(key ?? rule.id, group);
      if (++group.size <= MAX_HELD) group.held.push(rule);
      else group.held.length = 0;
    }
  }

  return sortGroups([...groups.values()]).map(({ key, lane, size, held }) => ({
    lane,
    size,
    held,
    async *slices() {
      if (held.length > 0) yield held;
      else for await (const slice of source.rules()) yield slice.filter((r) => keyOf(r) === key);
    },
  }));
}

function sortGroups(groups: readonly Group[]): Group[] {
  const ranked = groups.map((group) => ({
    ...group.first,
    host: String(hostRank(group.first.host)),
    group,
  }));
  const ranks = [...new Set(ranked.map(({ host }) => host))].sort((a, b) => Number(b) - Number(a));
  sortByPrecedence(ranked, ranks);
  return ranked.map(({ group }) => group);
}

/** Of two hosts that can serve the same request, the one with the higher rank wins. */
function hostRank(host: string): number {
  if (host === '*') return 0;
  const hasPort = Number(/:\d+$/.test(host));
  if (host.startsWith('*.')) return host.split('.').length * 2 + hasPort;
  return 1000 + (/^(?:www\.)*/.exec(host)?.[0].length ?? 0) + hasPort;
}
