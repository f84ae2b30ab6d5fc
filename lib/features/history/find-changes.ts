import { countOf } from '@/lib/base/count-of';
import type { Context } from '@/lib/changes/context/instance';
import { selectRows, type Selection, type Table } from '@/lib/platform/db/bulk';
import { isAmong, sql } from '@/lib/platform/db/sql';
import { aboutRule, findEntries } from './find-entries';
import type { HistoryChange, HistoryEntry } from './schema';
import { seesAllHosts, visibleEntries, whollyVisible } from './visibility';

interface ChangeRow {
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

type ScopedRow = ChangeRow & { partial: boolean };

/** Changes as the actor may see them, newest first. With a rule, each comes with its entry for it. */
export async function findChanges(
  context: Context,
  selection: Omit<Selection, 'orderBy'>,
  ruleId?: string,
): Promise<HistoryChange[]> {
  const stored = await selectRows(context.db, CHANGES, { ...selection, orderBy: sql`"id" DESC` });
  const rows = await withinHosts(context, stored);
  const ids = rows.filter(({ count }) => ruleId !== undefined || count === 1).map(({ id }) => id);
  const about = ruleId === undefined ? sql`TRUE` : aboutRule(ruleId);
  const where = sql`${isAmong('changeId', ids)} AND ${about}`;
  const found = await findEntries(context, { where, limit: Number.MAX_SAFE_INTEGER });
  const entries = new Map(found.map(({ changeId, entry }) => [changeId, entry]));
  const withRedirects = await findWithAutomaticRedirects(context, rows);

  return rows.map((row) => {
    const entry = entries.get(row.id) ?? null;
    return {
      ...row,
      id: String(row.id),
      summary: row.partial ? summaryOfPart(row, entry) : row.summary,
      hasAutomaticRedirects: withRedirects.has(row.id),
      revertsId: row.revertsId?.toString() ?? null,
      revertedById: row.revertedById?.toString() ?? null,
      entry,
    };
  });
}

const CONTENT_KINDS = ['page', 'site', 'sync'];

async function findWithAutomaticRedirects(
  { db }: Context,
  rows: ChangeRow[],
): Promise<Set<number>> {
  const ids = rows.filter(({ kind }) => CONTENT_KINDS.includes(kind)).map(({ id }) => id);
  if (ids.length === 0) return new Set();
  const found = await db.$queryRaw<{ id: number | bigint }[]>`
    SELECT "id" FROM "Change" WHERE ${isAmong('id', ids)} AND EXISTS (
      SELECT 1 FROM "ChangeEntry" JOIN "Redirect" ON "Redirect"."id" = "subjectId"
      WHERE "changeId" = "Change"."id" AND "subject" = 'rule' AND "before" IS NULL)`;
  return new Set(found.map(({ id }) => Number(id)));
}

/** Counts only the entries on the actor's hosts. */
async function withinHosts({ actor, db }: Context, rows: ChangeRow[]): Promise<ScopedRow[]> {
  if (seesAllHosts(actor)) return rows.map((row) => ({ ...row, partial: false }));
  const ids = rows.map(({ id }) => id);
  const tallies = await db.$queryRaw<Record<'changeId' | 'visible' | 'whole', bigint>[]>`
    SELECT "changeId", count(*) AS "visible",
      count(*) FILTER (WHERE ${whollyVisible(actor)}) AS "whole"
    FROM "ChangeEntry" WHERE ${isAmong('changeId', ids)} AND ${visibleEntries(actor)}
    GROUP BY "changeId"`;
  const tallyById = new Map(tallies.map((tally) => [Number(tally.changeId), tally]));
  return rows.map((row) => {
    const { visible = 0, whole = 0 } = tallyById.get(row.id) ?? {};
    return { ...row, count: Number(visible), partial: Number(whole) < row.count };
  });
}

/** The stored summary may name or count the rules of other hosts, so it is not used. */
function summaryOfPart({ kind, count }: ChangeRow, entry: HistoryEntry | null): string {
  const only = count === 1 ? entry : null;
  if (only?.withheld === 'after') return `Moved ${only.label} to another host`;
  if (only?.withheld === 'before') return `Moved ${only.label} here from another host`;
  const verbs: Record<string, string> = { import: 'Imported', revert: 'Undid a change to' };
  const things = countOf(count, kind === 'ignore' ? 'dead URL' : 'redirect');
  return `${verbs[kind] ?? 'Changed'} ${only?.label ?? things}`;
}
