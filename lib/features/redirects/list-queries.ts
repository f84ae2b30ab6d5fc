import type { Actor } from '@/lib/core/model/actor';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { countRows, limitTo, type Paging } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { hostScope } from '@/lib/platform/db/host-scope';
import { selectRedirects } from '@/lib/platform/db/redirect-table';
import { afterFirstLine, allOf, identifier, join, sql, type Sql } from '@/lib/platform/db/sql';
import type { ListQuery } from './filter-schema';

interface ListSelection extends Paging {
  where: Sql;
  /** For a list that shows only one kind of rule. */
  among?: Sql;
  sort: ListQuery['sort'];
}

/** One page of the list, and the number of rules on all pages. */
export async function selectList(
  queries: Queries,
  { where, among = sql`TRUE`, sort, ...paging }: ListSelection,
): Promise<{ items: Redirect[]; total: number }> {
  const isListed = allOf([where, among]);
  const orderBy = orderOf(sort);
  const { limit, offset } = limitTo(paging);
  // Sorting ids, and only then reading the page's rows, is several times as fast as sorting rows.
  const idsOfPage = sql`
    SELECT "id" FROM "Redirect" WHERE ${isListed}
    ORDER BY ${orderBy} LIMIT ${limit} OFFSET ${offset}`;
  const [items, total] = await Promise.all([
    selectRedirects(queries, { where: sql`"id" IN (${idsOfPage})`, orderBy, limit }),
    countMatching(queries, isListed),
  ]);
  return { items, total };
}

export function countMatching(queries: Queries, where: Sql): Promise<number> {
  return countRows(queries, 'Redirect', where);
}

/** The number of rules that meet each named condition, in one pass over the table. */
export async function countEach(
  queries: Queries,
  conditions: readonly { name: string; where: Sql }[],
): Promise<Record<string, number>> {
  const columns = conditions.map(
    ({ name, where }) => sql`count(*) FILTER (WHERE ${where}) AS ${identifier(name)}`,
  );
  const [row = {}] = await queries.$queryRaw<Record<string, bigint>[]>`
    SELECT ${join(columns)} FROM "Redirect"`;
  return Object.fromEntries(Object.entries(row).map(([name, count]) => [name, Number(count)]));
}

/** The hosts and tags of the rules on the actor's hosts, with repeats, and the number of rules. */
export async function selectFacets(
  queries: Queries,
  actor: Actor,
): Promise<{ hosts: string[]; tags: string[]; total: number }> {
  const groups = await queries.$queryRaw<{ host: string; tags: string }[]>`
    SELECT DISTINCT "host", "tags" FROM "Redirect" WHERE ${hostScope(actor)}`;
  return {
    hosts: groups.map(({ host }) => host),
    tags: groups.flatMap(({ tags }) => JSON.parse(tags) as string[]),
    total: await countMatching(queries, hostScope(actor)),
  };
}

/** The id breaks ties, so that no rule shows on two pages or on none. */
function orderOf(sort: ListQuery['sort']): Sql {
  const field = sort.replace(/^-/, '');
  const isDescending = field !== sort;
  if (field === 'id') return isDescending ? sql`"id" DESC` : sql`"id"`;
  const column = sortKey(field);
  return isDescending
    ? sql`${column} DESC NULLS LAST, "id" DESC`
    : sql`${column} NULLS FIRST, "id"`;
}

/** Text sorts without regard to letter case, and alike in both databases. */
function sortKey(field: string): Sql {
  // The search text holds the source and the target, a line each, decoded and in lower case.
  if (field === 'source') return sql`"searchText"`;
  if (field === 'target') return afterFirstLine('searchText');
  const isFreeText = ['description', 'createdBy', 'updatedBy'].includes(field);
  return isFreeText ? sql`lower(${identifier(field)})` : identifier(field);
}
