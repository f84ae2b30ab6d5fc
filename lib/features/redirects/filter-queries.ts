import type { Actor } from '@/lib/core/model/actor';
import { hostScope } from '@/lib/platform/db/host-scope';
import { indexable, searchable } from '@/lib/platform/db/redirect-table';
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

export interface Search {
  text: string;
  /** These rules, and all rules of these hosts, are found even without the text. */
  ruleIds: string[];
  hosts: string[];
  /** So are those that lead to the path with this key, and hold each of the parts. */
  target?: { key: string; parts: string[] };
}

const EQUAL_FIELDS = [
  'status',
  'match',
  'creationType',
  'integrity',
  'enabled',
  'protected',
] as const;

export function matchesFilter(
  actor: Actor,
  filter: Omit<RedirectFilter, 'q'> & { search?: Search },
): Sql {
  const conditions = [hostScope(actor)];
  for (const field of EQUAL_FIELDS) {
    if (filter[field] !== undefined) conditions.push(sql`${identifier(field)} = ${filter[field]}`);
  }
  if (filter.host !== undefined) conditions.push(sql`"host" = ${filter.host}`);
  if (filter.neverHit !== undefined) {
    conditions.push(filter.neverHit ? sql`"hits" = 0 AND "countHits"` : sql`"hits" > 0`);
  }
  if (filter.tag) conditions.push(listHolds('tags', filter.tag));
  if (filter.search) conditions.push(matchesSearch(filter.search));
  return allOf(conditions);
}

function matchesSearch({ text, ruleIds, hosts, target }: Search): Sql {
  const hasText = contains('searchText', searchable(text));
  const leadsToSuchPage = sql`"targetKey" IN (SELECT "kind" || ':' || "id" FROM "Page" WHERE ${hasText})`;
  const conditions = [hasText, leadsToSuchPage];
  if (ruleIds.length > 0) conditions.push(isAmong('id', ruleIds.map(Number)));
  if (hosts.length > 0) conditions.push(isAmong('host', hosts));
  if (target) {
    const parts = target.parts.map((part) => contains('searchText', searchable(part)));
    conditions.push(allOf([sql`"targetKey" = ${indexable(target.key)}`, ...parts]));
  }
  return anyOf(conditions);
}
