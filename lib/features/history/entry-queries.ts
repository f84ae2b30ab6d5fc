import { ENTRIES, entryFromRow } from '@/lib/changes/record/entries-table';
import type { Actor } from '@/lib/core/model/actor';
import type { Entry } from '@/lib/core/model/change-entry';
import { limitTo, selectRows, type Paging, type Selection } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { rowId } from '@/lib/platform/db/redirect-table';
import { isAmong, sql, type Sql } from '@/lib/platform/db/sql';
import type { ShownSubject } from './schema';
import { visibleEntries, whollyVisible } from './visibility-queries';

interface VisibleEntry {
  changeId: number;
  entry: Entry<ShownSubject>;
}

export function aboutRule(ruleId: string): Sql {
  return sql`"subjectId" = ${rowId(ruleId)} AND "subject" IN ('rule', 'hits')`;
}

/** One page of a change's entries. */
export function selectEntries(
  queries: Queries,
  actor: Actor,
  changeId: number,
  paging: Paging,
): Promise<VisibleEntry[]> {
  return selectVisible(queries, actor, {
    where: sql`"changeId" = ${changeId}`,
    ...limitTo(paging),
  });
}

/** All entries of these changes, or those about one rule. */
export function findEntriesOfChanges(
  queries: Queries,
  actor: Actor,
  changeIds: readonly number[],
  ruleId?: string,
): Promise<VisibleEntry[]> {
  const about = ruleId === undefined ? sql`TRUE` : aboutRule(ruleId);
  const where = sql`${isAmong('changeId', changeIds)} AND ${about}`;
  return selectVisible(queries, actor, { where, limit: Number.MAX_SAFE_INTEGER });
}

/** For each change: how many of its entries the actor sees, and of how many both sides. */
export async function tallyEntries(
  queries: Queries,
  actor: Actor,
  changeIds: readonly number[],
): Promise<Map<number, { visible: number; whole: number }>> {
  const rows = await queries.$queryRaw<Record<'changeId' | 'visible' | 'whole', bigint>[]>`
    SELECT "changeId", count(*) AS "visible",
      count(*) FILTER (WHERE ${whollyVisible(actor)}) AS "whole"
    FROM "ChangeEntry" WHERE ${isAmong('changeId', changeIds)} AND ${visibleEntries(actor)}
    GROUP BY "changeId"`;
  return new Map(
    rows.map(({ changeId, visible, whole }) => [
      Number(changeId),
      { visible: Number(visible), whole: Number(whole) },
    ]),
  );
}

async function selectVisible(
  queries: Queries,
  actor: Actor,
  { where, ...range }: Omit<Selection, 'orderBy'>,
): Promise<VisibleEntry[]> {
  const rows = await selectRows(queries, ENTRIES, {
    where: sql`${where} AND ${visibleEntries(actor)}`,
    orderBy: sql`"changeId", "position"`,
    ...range,
  });
  return rows.map((row) => ({
    changeId: row.changeId,
    entry: entryFromRow(row) as Entry<ShownSubject>,
  }));
}
