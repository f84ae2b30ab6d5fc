import { createPace } from '@/lib/base/pace';
import { referringPage } from '@/lib/core/runtime/dead-url';
import { dateOrderOf, readTime, type DateHabits } from '../columns/dates';
import { firstRows, isComment, type Row, type Table } from '../table/table';
import { readCountCell, readStatusCell, readUrlCell, whyNoUrl } from './url-cells';
import { findUrlColumns, type UrlColumns } from './url-columns';
import { addEntry, emptyUrlFile, noteUnreadable, type UrlEntry, type UrlFile } from './url-list';

const SAMPLE_ROWS = 200;

/**
 * Reads the tables that hold URLs. Where some say so in their header, the others are passed over:
 * Search Console sends a chart and a page of notes along.
 */
export async function readUrlTables(tables: readonly Table[]): Promise<UrlFile> {
  const found: { table: Table; columns: UrlColumns }[] = [];
  for (const table of tables) {
    const sample = (await firstRows(table, SAMPLE_ROWS)).filter((row) => !isComment(row));
    const columns = findUrlColumns(sample);
    if (columns) found.push({ table, columns });
  }
  const named = found.filter(({ columns }) => columns.isNamed);
  const chosen = named.length > 0 ? named : found;
  const file = emptyUrlFile(chosen[0]?.columns.format ?? 'list');
  for (const { table, columns } of chosen) await readRows(table, columns, file);
  return file;
}

async function readRows(table: Table, columns: UrlColumns, file: UrlFile): Promise<void> {
  const dateOrder = await findDateOrder(table, columns);
  const habits = { dateOrder, usesDate1904: table.usesDate1904 };
  for await (const rows of dataRows(table, columns)) {
    for (const row of rows) {
      const entry = readRow(row, columns, habits);
      const problem = row.problem ?? (table.kind === 'csv' ? overflow(row, columns) : undefined);
      if (problem) noteUnreadable(file, row.line, problem);
      else if (entry) addEntry(file, entry);
      else noteUnreadable(file, row.line, whyNoUrl(row.cells[columns.url]));
    }
  }
}

async function* dataRows(table: Table, { header }: UrlColumns): AsyncGenerator<Row[]> {
  const pace = createPace();
  // Files that were joined together repeat their header.
  const isHeader = ({ cells }: Row): boolean =>
    cells[0] === header?.cells[0] && cells.join() === header?.cells.join();
  for await (const rows of table.rows()) {
    yield rows.filter((row) => row.line > (header?.line ?? 0) && !isComment(row) && !isHeader(row));
    await pace();
  }
}

function readRow({ line, cells }: Row, columns: UrlColumns, habits: DateHabits): UrlEntry | null {
  const cellAt = (at = -1): string => cells[at] ?? '';
  const url = readUrlCell(cellAt(columns.url));
  if (url === undefined) return null;
  return {
    url,
    line,
    // A row without a status, among rows with one, has not been seen to answer at all.
    status:
      columns.status === undefined ? undefined : (readStatusCell(cellAt(columns.status)) ?? 0),
    hits: readCountCell(cellAt(columns.hits)),
    lastSeenAt: readDate(cellAt(columns.lastSeenAt), habits),
    referrer: referringPage(cellAt(columns.referrer)) ?? undefined,
  };
}

/** The URL may be cut off at a separator of its own, and the other cells shifted. */
function overflow({ cells }: Row, { header, isNamed }: UrlColumns): string | undefined {
  const width = header?.cells.length ?? 0;
  if (!isNamed || width < 2 || !cells.slice(width).some(Boolean)) return undefined;
  return 'This row has more cells than the header. Put quotes around a cell that holds the separator.';
}

/** Unknown rather than guessed where day and month cannot be told apart. 1970 stands for never. */
function readDate(cell: string, habits: DateHabits): string | undefined {
  if (cell === '' || (!habits.dateOrder && dateOrderOf(cell) === 'either')) return undefined;
  const time = readTime(cell, habits);
  return time && time > '1971' ? time : undefined;
}

async function findDateOrder(table: Table, columns: UrlColumns): Promise<DateHabits['dateOrder']> {
  if (columns.lastSeenAt === undefined) return undefined;
  for await (const rows of dataRows(table, columns)) {
    for (const { cells } of rows) {
      const order = dateOrderOf(cells[columns.lastSeenAt] ?? '');
      if (order !== undefined && order !== 'either') return order;
    }
  }
  return undefined;
}
