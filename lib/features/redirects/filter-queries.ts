import type { Actor } from '@/lib/core/model/actor';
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

interface Search {
  text: string;
  /** Rules that are found even without the text. Null unless the text is a URL. */
  ruleIds: string[] | null;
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

function matchesSearch({ text, ruleIds }: Search): Sql {
  const hasText = contains('searchText', searchable(text));
  const leadsToSuchPage = sql`"targetKey" IN (SELECT "kind" || ':' || "id" FROM "Page" WHERE ${hasText})`;
  const literal = anyOf([hasText, leadsToSuchPage]);
  return ruleIds ? anyOf([literal, isAmong('id', ruleIds.map(Number))]) : literal;
}
