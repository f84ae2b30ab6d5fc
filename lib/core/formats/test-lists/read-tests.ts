import { detectColumns } from '../columns/detect-columns';
import type { ColumnRole } from '../common/options';
import { roleByVagueName, rolesByName } from '../table/header-names';
import { firstRows, isComment, type Row, type Table } from '../table/table';
import { isSlug, isUrlCell, readExpectedStatus, splitLine } from './test-cells';
import { placesByContent, placesByHeader, readTestRow, type ListedTest } from './test-row';

const SAMPLE_ROWS = 200;
const MAX_EXAMPLES = 3;

export interface TestList {
  tests: ListedTest[];
  /** What of the list is not tested, so that nobody takes it for passed. */
  notes: string[];
}

interface Header {
  row: Row;
  roles: ColumnRole[];
}

/** Reads URLs with their expected targets and statuses, from a table or from typed lines. */
export async function readTests(table: Table): Promise<TestList> {
  const all = await firstRows(table, Infinity);
  const header = findHeader(all.slice(0, SAMPLE_ROWS));
  const rows = all
    .filter((row) => !isComment(row) && row.cells.join() !== header?.row.cells.join())
    .map((row) => (isTyped(row, table, header) ? asTyped(row, table) : row));
  const firstLine = header?.row.line ?? rows.find(hasUrl)?.line ?? 0;
  const isLeftOut = (row: Row): boolean =>
    (header !== undefined && row.line < firstLine && row.cells.filter(isUrlCell).length < 2) ||
    isHeading(row, firstLine);
  const body = rows.filter((row) => !isLeftOut(row));

  const statusColumn = findStatusColumn(body.slice(0, SAMPLE_ROWS));
  const named = header && placesByHeader(header.roles);
  const unread = new Map<number, string>();
  const tests = body.map(({ cells, problem }): ListedTest => {
    if (problem) return { url: cells[0] ?? '', problem };
    const places = named ?? placesByContent(cells, statusColumn);
    const used = Object.values(places);
    const spare = cells.flatMap((cell, at) => (cell && !used.includes(at) ? [at] : []));
    for (const at of spare)
      if (!unread.has(at)) unread.set(at, header?.row.cells[at] || cells[at] || '');
    const test = readTestRow(cells, places);
    const isUnclear = spare.some((at) => !header?.row.cells[at] && isUrlCell(cells[at] ?? ''));
    return isUnclear ? { ...test, problem: TOO_MANY_URLS } : test;
  });

  const headings = rows.filter(isLeftOut).map(({ cells }) => cells.find(Boolean) ?? '');
  const notes = [
    ...noteOf('Taken as headings, and not tested', headings),
    ...noteOf('Columns that are not checked', [...unread.values()]),
  ];
  return { tests, notes };
}

const TOO_MANY_URLS =
  'This row has more URLs than expected. Name the columns "source" and "target" in a first row.';

/** Only a header that says where the URLs are. Any other is a heading like the rest. */
function findHeader(sample: readonly Row[]): Header | undefined {
  const { header, roles, body } = detectColumns(sample.map(withPlainNames), {});
  const row = sample.find(({ line }) => line === header?.line);
  if (!row || row.cells.filter(Boolean).length < 2 || !roles.includes('source')) return undefined;
  if (row.cells.every((cell) => isSlug(cell) && /-|^\d*$/.test(cell))) return undefined;

  const claim = (role: ColumnRole, fits: (cell: string) => boolean): void => {
    const at = roles.findIndex((each, column) => {
      const filled = body.flatMap(({ cells }) => cells[column] || []);
      const isFree = each === 'ignore' && rolesByName(row.cells[column] ?? '')?.[0] !== 'ignore';
      return isFree && filled.length > 0 && filled.every(fits);
    });
    if (at >= 0 && !roles.includes(role)) roles[at] = role;
  };
  // An import can ask what a column holds, and knows no status 200.
  claim('target', isUrlCell);
  claim('status', (cell) => readExpectedStatus(cell) !== undefined);
  return { row, roles };
}

/** "Expected target" names a target. */
function withPlainNames(row: Row): Row {
  return { ...row, cells: row.cells.map((cell) => cell.replace(/^expected[\s_-]?(?=\w)/i, '')) };
}

/** Whether the row is a line of text, in which a comma may belong to the URL, as in `/article,12`. */
function isTyped({ cells, problem }: Row, { kind, separator }: Table, header?: Header): boolean {
  if (problem || kind === 'xlsx') return false;
  if (cells.length === 1) return true;
  if (header || kind === 'tsv' || cells.some((cell) => cell.includes(separator ?? '')))
    return false;
  const [first = '', second = ''] = cells;
  const isCut = second !== '' && !isUrlCell(second) && readExpectedStatus(second) === undefined;
  const isLoose = cells.some((cell) => splitLine(cell).length > 1);
  return isUrlCell(first) && (isCut || isLoose || /^\d{3}$/.test(second));
}

function asTyped(row: Row, { separator }: Table): Row {
  return { ...row, cells: splitLine(row.cells.join(separator)) };
}

function hasUrl({ cells }: Row): boolean {
  return cells.some(isUrlCell);
}

/** A title, the names of columns, or a line such as "Blog posts" between the URLs. */
function isHeading(row: Row, firstLine: number): boolean {
  if (row.problem || hasUrl(row)) return false;
  const [first = '', ...others] = row.cells.filter(Boolean);
  const isName = !first.includes('-') && (rolesByName(first) ?? roleByVagueName(first));
  if (isName) return true;
  if (isSlug(first) || firstLine === 0) return /\s/.test(first);
  const isTotal = /^(total|sum|summe|count)$/i.test(first);
  return others.length === 0 || isTotal || row.line < firstLine || first.endsWith(':');
}

/** In a list without a header. A cell there that is no status is a slip, and not a remark. */
function findStatusColumn(rows: readonly Row[]): number {
  const columns = rows.map(({ cells }) => placesByContent(cells, -1).status);
  return columns.find((at) => at > 1) ?? -1;
}

function noteOf(subject: string, texts: string[]): string[] {
  if (texts.length === 0) return [];
  const examples = texts.slice(0, MAX_EXAMPLES).map((text) => `"${text.slice(0, 40)}"`);
  const more = texts.length - examples.length;
  return [`${subject}: ${examples.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`];
}
