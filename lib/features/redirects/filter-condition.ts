import type { Context } from '@/lib/changes/context/instance';
import { tidyHost } from '@/lib/core/model/tidy';
import type { Sql } from '@/lib/platform/db/sql';
import { matchesFilter } from './filter-queries';
import type { RedirectFilter } from './filter-schema';
import { readSearch, type SearchReach } from './filter-search';

/** The rules that match a filter and that the actor may see: the same for list, bulk and export. */
export function filterCondition(
  context: Context,
  filter: RedirectFilter,
  reach: SearchReach = 'wide',
): Sql {
  const { host, q } = filter;
  return matchesFilter(context.actor, {
    ...filter,
    host: host ? storedHost(host) : undefined,
    search: q ? readSearch(context.live.current, q, reach) : undefined,
  });
}

function storedHost(typed: string): string {
  const host = tidyHost(typed);
  return host.problem === undefined ? host.value : typed;
}
