import type { Actor } from '@/lib/core/model/actor';
import { countRows, limitTo, selectRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { rowId } from '@/lib/platform/db/redirect-table';
import { allOf, isAmong, sql, type Sql } from '@/lib/platform/db/sql';
import { aboutRule } from './entry-queries';
import type { ChangesQuery } from './schema';
import { visibleChanges, visibleEntries } from './visibility-queries';

export interface ChangeRow {
  id: number;
  kind: string;
  summary: string;
  count: number;
  actorId: string;
  actorName: string;
  createdAt: string;
  revertsId: number | null;
  revertedById: number | null;
}

const CHANGES: Table<ChangeRow> = {
  name: 'Change',
  key: ['id'],
  columns: {
    id: 'integer',
    kind: 'text',
    summary: 'text',
    count: 'integer',
    actorId: 'text',
    actorName: 'text',
    createdAt: 'text',
    revertsId: 'integer',
    revertedById: 'integer',
  },
};

const NEWEST_FIRST = sql`"id" DESC`;

export async function findChange(
  queries: Queries,
  actor: Actor,
  id: string,
): Promise<ChangeRow | undefined> {
  const where = sql`"id" = ${rowId(id)} AND ${visibleChanges(actor)}`;
  return (await selectRows(queries, CHANGES, { where, orderBy: NEWEST_FIRST, limit: 1 }))[0];
}

export function selectChanges(
  queries: Queries,
  actor: Actor,
  query: ChangesQuery,
): Promise<ChangeRow[]> {
  const where = matchesQuery(actor, query);
  return selectRows(queries, CHANGES, { where, orderBy: NEWEST_FIRST, ...limitTo(query) });
}

export function countChanges(queries: Queries, actor: Actor, query: ChangesQuery): Promise<number> {
  return countRows(queries, CHANGES.name, matchesQuery(actor, query));
}

export function findKindsAndAuthors(
  queries: Queries,
  actor: Actor,
): Promise<Pick<ChangeRow, 'kind' | 'actorName'>[]> {
  return queries.$queryRaw`
    SELECT DISTINCT "kind", "actorName" FROM "Change" WHERE ${visibleChanges(actor)}`;
}

/** Those of these changes that created a rule which still exists. */
export async function findChangesThatCreatedRules(
  queries: Queries,
  ids: readonly number[],
): Promise<Set<number>> {
  if (ids.length === 0) return new Set();
  const found = await queries.$queryRaw<{ id: number | bigint }[]>`
    SELECT "id" FROM "Change" WHERE ${isAmong('id', ids)} AND EXISTS (
      SELECT 1 FROM "ChangeEntry" JOIN "Redirect" ON "Redirect"."id" = "subjectId"
      WHERE "changeId" = "Change"."id" AND "subject" = 'rule' AND "before" IS NULL)`;
  return new Set(found.map(({ id }) => Number(id)));
}

function matchesQuery(actor: Actor, { ruleId, kind, person, requestId }: ChangesQuery): Sql {
  const conditions = [
    ruleId === undefined
      ? visibleChanges(actor)
      : sql`"id" IN (SELECT "changeId" FROM "ChangeEntry"
          WHERE ${aboutRule(ruleId)} AND ${visibleEntries(actor)})`,
  ];
  if (kind !== undefined) conditions.push(sql`"kind" = ${kind}`);
  if (person !== undefined) conditions.push(sql`${person} IN ("actorName", "actorId")`);
  if (requestId !== undefined) conditions.push(sql`"requestId" = ${requestId}`);
  return allOf(conditions);
}
