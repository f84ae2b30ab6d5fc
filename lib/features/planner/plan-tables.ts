import { slices } from '@/lib/base/slices';
import { insertRows, overwrite, scanRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { searchable } from '@/lib/platform/db/redirect-table';
import { sql, type Sql } from '@/lib/platform/db/sql';
import type { Candidate, Row, RowState } from './schema';

/** What matching says of an old URL, whatever was decided. */
export interface Finding {
  found: Exclude<RowState, 'decided'>;
  note: string | null;
  /** For `matched` and `redirected`, the first is the target. */
  candidates: Candidate[];
}

export interface StoredRow extends Omit<Finding, 'candidates'> {
  planId: string;
  position: number;
  path: string;
  hits: number;
  state: RowState;
  candidates: string;
  confidence: number;
  decision: Row['decision'];
  target: string | null;
  /** As in `page:12`, so that a decision follows its page. */
  reference: string | null;
  decidedBy: string | null;
  version: number;
  problem: string | null;
  searchText: string;
}

export const PLAN_ROWS: Table<StoredRow> = {
  name: 'PlanRow',
  key: ['planId', 'position'],
  columns: {
    planId: 'text',
    position: 'integer',
    path: 'text',
    hits: 'integer',
    state: 'text',
    found: 'text',
    note: 'text',
    candidates: 'text',
    confidence: 'integer',
    decision: 'text',
    target: 'text',
    reference: 'text',
    decidedBy: 'text',
    version: 'integer',
    problem: 'text',
    searchText: 'text',
  },
};

export const NO_DECISION = { decision: null, target: null, reference: null, decidedBy: null };

export function ofPlan(planId: string): Sql {
  return sql`"planId" = ${planId}`;
}

/** Rounded down, so that a match never counts as surer than it is. */
export function inThousandths(share: number): number {
  return Math.floor(share * 1000 + 1e-6);
}

export function findingColumns(
  finding: Finding,
): Pick<StoredRow, 'found' | 'note' | 'candidates' | 'confidence'> {
  const confidence = inThousandths(finding.candidates[0]?.confidence ?? 0);
  return { ...finding, candidates: JSON.stringify(finding.candidates), confidence };
}

export function candidatesOf({ candidates }: StoredRow): Candidate[] {
  return JSON.parse(candidates) as Candidate[];
}

/** The path of the new URL that the row is to reach, if there is one. */
export function targetOf(row: StoredRow): string | null {
  if (row.state === 'decided') return row.target;
  const isSettled = row.state === 'matched' || row.state === 'redirected';
  return isSettled ? (candidatesOf(row)[0]?.path ?? null) : null;
}

export function scanPlanRows(queries: Queries, where: Sql): AsyncGenerator<StoredRow[]> {
  return scanRows(queries, PLAN_ROWS, 'position', where);
}

export async function readPlanRows(queries: Queries, planId: string): Promise<StoredRow[]> {
  const all: StoredRow[] = [];
  for await (const rows of scanPlanRows(queries, ofPlan(planId))) all.push(...rows);
  return all;
}

export async function writePlanRows(queries: Queries, rows: Iterable<StoredRow>): Promise<void> {
  const replace = overwrite(Object.keys(PLAN_ROWS.columns).slice(PLAN_ROWS.key.length));
  for (const slice of slices(rows)) {
    const indexed = slice.map((row) => ({ ...row, searchText: searchTextOf(row) }));
    await insertRows(queries, PLAN_ROWS, indexed, replace);
  }
}

/** Replaces the problems of all rows, by position. Call it in a transaction. */
export async function writeProblems(
  queries: Queries,
  planId: string,
  problems: ReadonlyMap<number, string>,
): Promise<void> {
  const where = problems.size > 0 ? sql`TRUE` : sql`"problem" IS NOT NULL`;
  for await (const rows of scanPlanRows(queries, sql`${ofPlan(planId)} AND ${where}`)) {
    const changed = rows.flatMap((row) => {
      const problem = problems.get(row.position) ?? null;
      return problem === row.problem ? [] : { ...row, problem };
    });
    await writePlanRows(queries, changed);
  }
}

/** The old path comes first, so that a section is found by how the text starts. */
function searchTextOf(row: StoredRow): string {
  const target = row.state === 'undecided' ? candidatesOf(row)[0]?.path : targetOf(row);
  return [row.path, target ?? '', row.problem ?? ''].map(searchable).join('\n');
}
