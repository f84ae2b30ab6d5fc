import { HOUR_MS } from '@/lib/base/durations';
import { trace, type Hop, type Integrity, type MatchContext } from '@/lib/core/engine';
import { EXAMPLE_HOST } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';

/** The random schedules all lie on these hours from now. */
const HOURS = [0, 1, 2];

/**
 * The status of an exact rule, worked out from the definitions: it sends a visitor to the source
 * at each hour, and watches. It shares only the engine with the code under test.
 */
export function expectedIntegrity(live: MatchContext, rule: Redirect, now: number): Integrity {
  const graph = { ...live, ignoreIntegrity: true };
  const times = HOURS.map((hours) => now + hours * HOUR_MS).filter(
    (time) =>
      time >= Date.parse(rule.startsAt ?? '2000') && time < Date.parse(rule.endsAt ?? '3000'),
  );
  const [start] = times;
  if (!rule.enabled || start === undefined) return 'ok';

  const host = rule.host === '*' ? EXAMPLE_HOST : rule.host.replace('*', 'any');
  const url = `https://${host}${rule.source}`;
  const ways = times.map((time) => trace(graph, { url }, time).hops);
  const isOwn = (hops: Hop[]): boolean => hops[0]?.rule.id === rule.id;
  if (!ways.some(isOwn)) {
    const target = rule.target?.startsWith('page:')
      ? live.content?.urlOf(rule.target)
      : rule.target;
    if (rule.target !== null && !target) return 'broken_target';
    const tidied = live.settings.trailingSlash === 'remove' ? target?.replace(/\/$/, '') : target;
    const leadsHome = tidied && new URL(tidied, url).href.split('#')[0] === url;
    return leadsHome ? 'self_reference' : 'shadowed';
  }
  const comesBack = (hops: Hop[], index: number): boolean => {
    const { end, hops: again } = trace(graph, { url }, times[index]!);
    const onward = trace(graph, { url: again.at(-1)?.location ?? url }, times[index]!).hops;
    return isOwn(hops) && end === 'loop' && onward.some((hop) => hop.rule.id === rule.id);
  };
  if (ways.some(comesBack)) return 'loop';

  const next = isOwn(ways[0]!) ? ways[0]![1] : undefined;
  if (next?.location === null) return 'broken_target';
  const hidesPage = [...(live.content?.pages() ?? [])].some(
    (page) =>
      page.path === rule.source &&
      isOwn(trace(graph, { url: `https://${page.host}${page.path}` }, start).hops),
  );
  if (hidesPage) return 'hides_page';
  return next ? 'chain' : 'ok';
}
