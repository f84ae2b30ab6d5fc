import type { Context } from '@/lib/changes/context/instance';
import { explain } from '@/lib/core/engine/analysis';
import { tidyHost, tidySource } from '@/lib/core/model/tidy';
import { hostScope } from '@/lib/platform/db/host-scope';
import { searchable } from '@/lib/platform/db/redirect-table';
import {
  allOf,
  anyOf,
  contains,
  identifier,
  isAmong,
  listHolds,
  sql,
  type Sql,
} from '@/lib/platform/db/sql';
import type { RedirectFilter } from './filter-schema';

const EQUAL_FIELDS = [
  'status',
  'match',
  'creationType',
  'integrity',
  'enabled',
  'protected',
] as const;

/** The rules that match a filter and that the actor may see: the same for list, bulk and export. */
export function filterCondition(context: Context, filter: RedirectFilter): Sql {
  const conditions = [hostScope(context.actor)];
  for (const field of EQUAL_FIELDS) {
    if (filter[field] !== undefined) conditions.push(sql`${identifier(field)} = ${filter[field]}`);
  }
  if (filter.host) {
    const host = tidyHost(filter.host);
    conditions.push(sql`"host" = ${host.problem === undefined ? host.value : filter.host}`);
  }
  if (filter.neverHit !== undefined) {
    conditions.push(filter.neverHit ? sql`"hits" = 0 AND "countHits"` : sql`"hits" > 0`);
  }
  if (filter.tag) conditions.push(listHolds('tags', filter.tag));
  if (filter.q) conditions.push(searchCondition(context, filter.q));
  return allOf(conditions);
}

function searchCondition({ live }: Context, text: string): Sql {
  const hasText = contains('searchText', searchable(text));
  const leadsToSuchPage = sql`"targetKey" IN (SELECT "kind" || ':' || "id" FROM "Page" WHERE ${hasText})`;
  const literal = anyOf([hasText, leadsToSuchPage]);
  const address = tidySource(text, 'exact');
  if (address.problem !== undefined || address.value.host === undefined) return literal;

  // A pasted address also finds the rules that answer it, or would if they were in force.
  const { host, source } = address.value;
  const url = /^https?:/i.test(text) ? text : `https://${host}${source}`;
  const { hops, nearMisses } = explain(live.current, { url }, Date.now());
  const firstUrl = hops[0]?.url;
  const misses = nearMisses.filter(
    (miss) =>
      (firstUrl ?? miss.url) === miss.url && !['query', 'requirement'].includes(miss.reason),
  );
  const ids = [...hops.slice(0, 1), ...misses].map(({ rule }) => Number(rule.id));
  return anyOf([literal, isAmong('id', ids)]);
}
