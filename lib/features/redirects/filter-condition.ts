import type { Context } from '@/lib/changes/context/instance';
import { explain } from '@/lib/core/engine/analysis';
import { tidyHost, tidySource } from '@/lib/core/model/tidy';
import type { Sql } from '@/lib/platform/db/sql';
import { matchesFilter } from './filter-queries';
import type { RedirectFilter } from './filter-schema';

/** The rules that match a filter and that the actor may see: the same for list, bulk and export. */
export function filterCondition(context: Context, filter: RedirectFilter): Sql {
  const { host, q } = filter;
  return matchesFilter(context.actor, {
    ...filter,
    host: host ? storedHost(host) : undefined,
    search: q ? { text: q, ruleIds: rulesAnswering(context, q) } : undefined,
  });
}

function storedHost(typed: string): string {
  const host = tidyHost(typed);
  return host.problem === undefined ? host.value : typed;
}

/** A pasted URL also finds the rules that answer it, or would if they were in force. */
function rulesAnswering({ live }: Context, text: string): string[] | null {
  const address = tidySource(text, 'exact');
  if (address.problem !== undefined || address.value.host === undefined) return null;

  const { host, source } = address.value;
  const url = /^https?:/i.test(text) ? text : `https://${host}${source}`;
  const { hops, nearMisses } = explain(live.current, { url }, Date.now());
  const firstUrl = hops[0]?.url;
  const misses = nearMisses.filter(
    (miss) =>
      (firstUrl ?? miss.url) === miss.url && !['query', 'requirement'].includes(miss.reason),
  );
  return [...hops.slice(0, 1), ...misses].map(({ rule }) => rule.id);
}
